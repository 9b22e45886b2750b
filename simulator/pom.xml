<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.signfleet</groupId>
    <artifactId>signfleet</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>signfleet-simulator</artifactId>
  <description>Virtual cards that parse the real bytes, keep flash and RAM, draw their panel, and misbehave on request.</description>

  <dependencies>
    <dependency>
      <groupId>io.signfleet</groupId>
      <artifactId>signfleet-protocol</artifactId>
    </dependency>
    <dependency>
      <groupId>io.signfleet</groupId>
      <artifactId>signfleet-content</artifactId>
    </dependency>
    <dependency>
      <groupId>io.vertx</groupId>
      <artifactId>vertx-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>
</project>
