<server>
  <featureManager>
    <feature>jakartaee-10.0</feature>
  </featureManager>

  <!-- [remote] -->
  <featureManager>
    <feature>restConnector-2.0</feature>
  </featureManager>
  <keyStore id="defaultKeyStore" password="${keys.password}"/>
  <basicRegistry id="basic" realm="BasicRealm">
    <user name="ada" password="${ada.password}"/>
  </basicRegistry>
  <administrator-role>
    <user>ada</user>
  </administrator-role>
  <remoteFileAccess>
    <writeDir>${server.config.dir}</writeDir>
  </remoteFileAccess>
  <!-- [remote] -->

  <basicRegistry id="basic">
    <user name="bob" password="bob"/>
  </basicRegistry>
  <variable name="keys.password" value="changeit"/>
  <variable name="ada.password" value="sesame &amp; co"/>

  <dataSource id="DefaultDataSource" type="javax.sql.XADataSource">
    <jdbcDriver javax.sql.XADataSource="org.h2.jdbcx.JdbcDataSource">
      <library>
        <file name="${berth.h2.jar}"/>
      </library>
    </jdbcDriver>
    <properties URL="jdbc:h2:mem:default;DB_CLOSE_DELAY=-1;MODE=LEGACY"/>
  </dataSource>
</server>
