<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.berth</groupId>
    <artifactId>berth-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>berth-support-wildfly</artifactId>
  <name>Berth support: WildFly</name>
  <description>Manages and configures WildFly, in any mode.</description>

  <properties>
    <module.name>berth.support.wildfly</module.name>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.berth</groupId>
      <artifactId>berth-support-lifecycle</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Later clients need JBoss Logging 3.6, which loses against the one that RESTEasy 6 or Hibernate 6 brings. -->
    <!-- JBoss Modules would take over System.Logger in the test JVM, and hold back every message. -->
    <dependency>
      <groupId>org.wildfly.core</groupId>
      <artifactId>wildfly-controller-client</artifactId>
      <version>25.0.2.Final</version>
      <exclusions>
        <exclusion>
          <groupId>org.jboss.modules</groupId>
          <artifactId>jboss-modules</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
