<server description="What Berth runs when a project has no server.xml">
  <featureManager>
    <feature>jakartaee-10.0</feature>
  </featureManager>

  <basicRegistry id="basic" realm="BasicRealm"/>
  <applicationManager autoExpand="true"/>

  <dataSource id="DefaultDataSource" type="javax.sql.XADataSource">
    <jdbcDriver javax.sql.XADataSource="org.h2.jdbcx.JdbcDataSource">
      <library>
        <file name="${berth.h2.jar}"/>
      </library>
    </jdbcDriver>
    <properties URL="jdbc:h2:mem:default;DB_CLOSE_DELAY=-1;MODE=LEGACY"/>
  </dataSource>
</server>
