<?xml version="1.0" encoding="UTF-8"?>
<!-- Lets a project take Berth from the folder that mvn -Prelease deploy has written, given as -Drelease.folder. -->
<settings>
  <profiles>
    <profile>
      <id>release-folder</id>
      <repositories>
        <repository>
          <id>release-folder</id>
          <url>file:${release.folder}</url>
        </repository>
      </repositories>
      <pluginRepositories>
        <pluginRepository>
          <id>release-folder</id>
          <url>file:${release.folder}</url>
        </pluginRepository>
      </pluginRepositories>
    </profile>
  </profiles>
  <activeProfiles>
    <activeProfile>release-folder</activeProfile>
  </activeProfiles>
</settings>
