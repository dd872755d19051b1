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

  <artifactId>berth-runs</artifactId>
  <packaging>pom</packaging>
  <name>Berth conformance runs</name>
  <description>Runs the kit on each adapter and server release, each on a class path of its own.</description>

  <modules>
    <module>common</module>
  </modules>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.berth</groupId>
      <artifactId>berth-conformance-tests</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>${junit.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <!-- All run unless one is named, as in -Ptomcat-embedded. -->
  <profiles>
    <profile>
      <id>tomcat-embedded</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>tomcat-11</module>
        <module>tomcat-10</module>
        <module>tomcat-plain</module>
      </modules>
    </profile>
    <profile>
      <id>weld-embedded</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>weld-6</module>
        <module>weld-5</module>
      </modules>
    </profile>
    <profile>
      <id>wildfly-managed</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>wildfly-managed</module>
      </modules>
    </profile>
    <profile>
      <id>wildfly-remote</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>wildfly-remote</module>
      </modules>
    </profile>
    <profile>
      <id>wildfly-embedded</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>wildfly-embedded</module>
      </modules>
    </profile>
    <profile>
      <id>glassfish-managed</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>glassfish-managed</module>
      </modules>
    </profile>
    <profile>
      <id>glassfish-remote</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>glassfish-remote</module>
      </modules>
    </profile>
    <profile>
      <id>glassfish-embedded</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>glassfish-embedded</module>
      </modules>
    </profile>
    <profile>
      <id>clustering</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <modules>
        <module>groups</module>
      </modules>
    </profile>
  </profiles>
</project>
