<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.signfleet</groupId>
    <artifactId>signfleet</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>signfleet-drivers</artifactId>
  <description>A driver for each card family. Usable without a database.</description>

  <dependencies>
    <dependency>
      <groupId>io.signfleet</groupId>
      <artifactId>signfleet-transport</artifactId>
    </dependency>
    <dependency>
      <groupId>io.signfleet</groupId>
      <artifactId>signfleet-content</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jdk8</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.datatype</groupId>
      <artifactId>jackson-datatype-jsr310</artifactId>
    </dependency>
    <dependency>
      <groupId>io.signfleet</groupId>
      <artifactId>signfleet-simulator</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The contract suites mostly wait, for paced buses and for timeouts. -->
          <forkCount>5</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
