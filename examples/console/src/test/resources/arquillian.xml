<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="staging">
    <configuration>
      <property name="javaVmArguments">-Dberth.console.token=${token}</property>
    </configuration>
  </container>
</arquillian>
