<arquillian xmlns="http://jboss.org/schema/arquillian">
  <group qualifier="all" default="true">
    <container qualifier="tomcat-embedded"/>
    <container qualifier="wildfly-managed">
      <configuration>
        <property name="javaVmArguments">"-Dberth.console.tokenFile=${basedir}/src/test/resources/token.txt"</property>
      </configuration>
    </container>
    <container qualifier="glassfish-managed">
      <configuration>
        <property name="javaVmArguments">"-Dberth.console.tokenFile=${basedir}/src/test/resources/token.txt"</property>
      </configuration>
    </container>
  </group>
</arquillian>
