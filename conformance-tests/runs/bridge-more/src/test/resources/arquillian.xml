<arquillian xmlns="http://jboss.org/schema/arquillian">
  <group qualifier="all" default="true">
    <container qualifier="tomcat-managed" default="true"/>
    <container qualifier="liberty-managed"/>
    <container qualifier="jetty-embedded"/>
  </group>
</arquillian>
