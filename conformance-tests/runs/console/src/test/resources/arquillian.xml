<arquillian xmlns="http://jboss.org/schema/arquillian">
  <group qualifier="all" default="true">
    <container qualifier="tomcat-embedded"/>
    <container qualifier="wildfly-managed">
      <configuration>
        <property name="javaVmArguments">-Dberth.console.token=${berth.console.token}</property>
      </configuration>
    </container>
    <container qualifier="glassfish-managed">
      <configuration>
        <property name="javaVmArguments">-Dberth.console.token=${berth.console.token}</property>
      </configuration>
    </container>
  </group>
</arquillian>
