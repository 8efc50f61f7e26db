<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.trophos</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <!-- JSBML as a bundle. The target cannot wrap it, because Tycho then follows its POM to repositories other than Central. -->
  <artifactId>org.sbml.jsbml</artifactId>
  <version>1.6.1</version>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
              <artifactItems>
                <artifactItem>
                  <groupId>org.sbml.jsbml</groupId>
                  <artifactId>jsbml-core</artifactId>
                  <version>${project.version}</version>
                  <includes>org/**</includes>
                </artifactItem>
                <!-- Its reader does not load without these two classes. -->
                <artifactItem>
                  <groupId>org.w3c.jigsaw</groupId>
                  <artifactId>jigsaw</artifactId>
                  <version>2.2.6</version>
                  <includes>org/w3c/util/DateParser.class,org/w3c/util/InvalidDateException.class</includes>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
