<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>example</groupId>
  <artifactId>quickstart</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <!-- [bom] -->
  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.berth</groupId>
        <artifactId>berth-bom</artifactId>
        <version>0.1.0-SNAPSHOT</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>
  <!-- [bom] -->

  <dependencies>
    <!-- [dependencies] -->
    <dependency>
      <groupId>jakarta.platform</groupId>
      <artifactId>jakarta.jakartaee-api</artifactId>
      <version>10.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.berth</groupId>
      <artifactId>berth-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <!-- [dependencies] -->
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
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>weld-embedded</id>
      <properties>
        <!-- Weld has no web server. -->
        <excludedGroups>web</excludedGroups>
      </properties>
      <dependencies>
        <dependency>
          <groupId>dev.berth</groupId>
          <artifactId>berth-adapter-weld-embedded</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <!-- [profile] -->
    <profile>
      <id>tomcat-embedded</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>dev.berth</groupId>
          <artifactId>berth-adapter-tomcat-embedded</artifactId>
          <scope>test</scope>
        </dependency>
        <!-- Tomcat has no CDI of its own. -->
        <dependency>
          <groupId>org.jboss.weld.servlet</groupId>
          <artifactId>weld-servlet-core</artifactId>
          <version>6.0.4.Final</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
    </profile>
    <!-- [profile] -->
    <!-- Both embedded containers in one build. -->
    <profile>
      <id>quickstart</id>
      <dependencies>
        <dependency>
          <groupId>dev.berth</groupId>
          <artifactId>berth-adapter-weld-embedded</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>dev.berth</groupId>
          <artifactId>berth-adapter-tomcat-embedded</artifactId>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.jboss.weld.servlet</groupId>
          <artifactId>weld-servlet-core</artifactId>
          <version>6.0.4.Final</version>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <java.util.logging.SimpleFormatter.format>%5$s%6$s%n</java.util.logging.SimpleFormatter.format>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <id>default-test</id>
                <configuration>
                  <excludedGroups>web</excludedGroups>
                  <systemPropertyVariables>
                    <arquillian.launch>weld-embedded</arquillian.launch>
                  </systemPropertyVariables>
                </configuration>
              </execution>
              <execution>
                <id>tomcat</id>
                <goals>
                  <goal>test</goal>
                </goals>
                <configuration>
                  <systemPropertyVariables>
                    <arquillian.launch>tomcat-embedded</arquillian.launch>
                  </systemPropertyVariables>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
