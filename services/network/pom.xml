<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pinchlab</groupId>
    <artifactId>pinchlab</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pinchlab-network</artifactId>
  <description>Heat exchanger networks: checks, simulation and design.</description>

  <properties>
    <!-- These tests compute for long enough to gain from the optimising compiler. -->
    <tests.compiler>-XX:TieredStopAtLevel=4</tests.compiler>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.pinchlab</groupId>
      <artifactId>pinchlab-targeting</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pinchlab</groupId>
      <artifactId>pinchlab-rating</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>4.0.3</version>
    </dependency>
  </dependencies>
</project>
