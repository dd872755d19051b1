<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="wildfly-managed" default="true">
    <configuration>
      <property name="javaVmArguments">-Dserver.name=first</property>
    </configuration>
  </container>
</arquillian>
