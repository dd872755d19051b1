<server>
  <featureManager>
    <feature>servlet-6.0</feature>
  </featureManager>
</server>
