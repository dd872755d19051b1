<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="staging">
    <configuration>
      <property name="javaVmArguments">"-Dberth.console.tokenFile=${tokenFile}"</property>
    </configuration>
  </container>
</arquillian>
