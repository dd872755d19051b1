<arquillian xmlns="http://jboss.org/schema/arquillian">
  <!-- [containers] -->
  <container qualifier="folder">
    <configuration>
      <property name="jbossHome">target/server</property>
    </configuration>
  </container>
  <container qualifier="bootable">
    <configuration>
      <property name="jarFile">target/server.jar</property>
    </configuration>
  </container>
  <!-- [containers] -->
</arquillian>
