<arquillian xmlns="http://jboss.org/schema/arquillian">
  <group qualifier="all" default="true">
    <container qualifier="weld-embedded"/>
    <container qualifier="weld-with-hibernate">
      <configuration>
        <property name="adapter">weld-embedded</property>
        <property name="isolation">false</property>
      </configuration>
    </container>
    <container qualifier="tomcat-embedded"/>
    <container qualifier="wildfly-managed">
      <configuration>
        <property name="javaVmArguments">-Duser.timezone=America/New_York</property>
      </configuration>
    </container>
    <container qualifier="glassfish-managed"/>
  </group>
  <extension qualifier="persistence">
    <property name="clientUrl">${postgres.url}</property>
  </extension>
</arquillian>
