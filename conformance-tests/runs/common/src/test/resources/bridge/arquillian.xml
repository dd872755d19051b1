<arquillian xmlns="http://jboss.org/schema/arquillian">
  <group qualifier="all" default="true">
    <container qualifier="weld">
      <configuration><property name="adapter">weld-embedded</property></configuration>
    </container>
    <container qualifier="tomcat" mode="class" default="true">
      <configuration><property name="adapter">tomcat-embedded</property></configuration>
    </container>
    <container qualifier="wildfly">
      <configuration><property name="adapter">wildfly-managed</property></configuration>
    </container>
    <container qualifier="glassfish">
      <configuration><property name="adapter">glassfish-managed</property></configuration>
    </container>
    <container qualifier="spare" mode="manual">
      <configuration><property name="adapter">wildfly-managed</property></configuration>
    </container>
  </group>
</arquillian>
