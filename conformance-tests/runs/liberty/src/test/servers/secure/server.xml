<server>
  <featureManager>
    <feature>servlet-6.0</feature>
    <feature>transportSecurity-1.0</feature>
  </featureManager>
</server>
