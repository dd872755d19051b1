<datasources>a descriptor that no server could deploy</datasources>
