<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.signfleet</groupId>
    <artifactId>signfleet</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>signfleet-deploy</artifactId>
  <packaging>pom</packaging>
  <description>The container image, Compose file, Helm chart and systemd unit, and their checks.</description>

  <profiles>
    <profile>
      <!-- The launcher's build skips tests, and need not fetch Helm. -->
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>com.marcnuri.helm-java</groupId>
          <artifactId>helm-java</artifactId>
          <version>0.0.21</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>io.kubernetes</groupId>
          <artifactId>client-java-api</artifactId>
          <version>24.0.0</version>
          <scope>test</scope>
        </dependency>
        <dependency>
          <groupId>org.yaml</groupId>
          <artifactId>snakeyaml</artifactId>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <phase>test-compile</phase>
                <goals>
                  <goal>testCompile</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-surefire-plugin</artifactId>
            <configuration>
              <systemPropertyVariables>
                <project.version>${project.version}</project.version>
              </systemPropertyVariables>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>test</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
