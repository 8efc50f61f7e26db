<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own: copy this folder to start a response plug-in in Java. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>smith</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <trophos.site>file:${maven.multiModuleProjectDirectory}/../../.build/site</trophos.site>
  </properties>

  <modules>
    <module>plugin</module>
    <module>feature</module>
    <module>site</module>
  </modules>

  <repositories>
    <repository>
      <id>trophos</id>
      <layout>p2</layout>
      <url>${trophos.site}</url>
    </repository>
  </repositories>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>5.0.2</version>
        <extensions>true</extensions>
      </plugin>
    </plugins>
  </build>
</project>
