<persistence xmlns="https://jakarta.ee/xml/ns/persistence" version="3.0">
  <persistence-unit name="local" transaction-type="RESOURCE_LOCAL">
    <class>dev.berth.runs.persistence.Library$Author</class>
    <class>dev.berth.runs.persistence.Library$Book</class>
    <class>dev.berth.runs.persistence.Library$Review</class>
    <class>dev.berth.runs.persistence.Library$Loan</class>
    <properties>
      <property name="jakarta.persistence.jdbc.url" value="jdbc:h2:mem:local;DB_CLOSE_DELAY=-1"/>
      <property name="jakarta.persistence.jdbc.user" value="library"/>
      <property name="jakarta.persistence.schema-generation.database.action" value="drop-and-create"/>
    </properties>
  </persistence-unit>
</persistence>
