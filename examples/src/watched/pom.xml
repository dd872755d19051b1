<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>watched</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>What WatchGoalTest edits while berth:watch runs.</description>

  <modules>
    <module>prices</module>
    <module>shop</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <maven.compiler.parameters>true</maven.compiler.parameters>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <version>10.0.0</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.2</version>
        <configuration>
          <excludedGroups>slow</excludedGroups>
          <systemPropertyVariables>
            <shop.currency>EUR</shop.currency>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <!-- [plugin] -->
      <plugin>
        <groupId>dev.berth</groupId>
        <artifactId>berth-maven-plugin</artifactId>
        <version>0.1.0-SNAPSHOT</version>
      </plugin>
      <!-- [plugin] -->
    </plugins>
  </build>
</project>
