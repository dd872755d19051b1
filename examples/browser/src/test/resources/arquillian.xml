<arquillian xmlns="http://jboss.org/schema/arquillian">
  <extension qualifier="webdriver">
    <property name="browser">chromeheadless</property>
    <property name="chromeBinary">${chromium}</property>
    <property name="chromeDriverBinary">${chromedriver}</property>
    <property name="chromeArguments">${chromium.arguments}</property>
  </extension>
</arquillian>
