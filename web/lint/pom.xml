<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pinchlab</groupId>
    <artifactId>pinchlab</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pinchlab-web-lint</artifactId>
  <packaging>pom</packaging>
  <description>The browser app's type check and linters. No module waits for them, so a parallel build runs them while its tests are idle.</description>

  <dependencies>
    <dependency>
      <groupId>org.pinchlab</groupId>
      <artifactId>pinchlab-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <!-- Only for the order: until then the build has work for two cores. -->
    <dependency>
      <groupId>org.pinchlab</groupId>
      <artifactId>pinchlab-grading</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>lint</id>
            <phase>verify</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>nice</executable>
              <workingDirectory>..</workingDirectory>
              <commandlineArgs>-n 19 npm run lint</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
