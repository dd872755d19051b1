<arquillian xmlns="http://jboss.org/schema/arquillian">
  <extension qualifier="webdriver">
    <property name="browser">chromeheadless</property>
    <property name="chromeBinary">${chromium}</property>
    <property name="chromeDriverBinary">${chromedriver}</property>
    <!-- The sandbox does not start as root, which is what many build machines run as. -->
    <property name="chromeArguments">--no-sandbox --disable-dev-shm-usage</property>
  </extension>
</arquillian>
