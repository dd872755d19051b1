<entity-mappings xmlns="https://jakarta.ee/xml/ns/persistence/orm" version="3.0"/>
