<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pinchlab</groupId>
    <artifactId>pinchlab</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pinchlab-rating</artifactId>
  <description>LMTD, Newton rating and sizing of heat exchangers.</description>

  <dependencies>
    <dependency>
      <groupId>org.pinchlab</groupId>
      <artifactId>pinchlab-bus</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
      <version>4.0.3</version>
    </dependency>
  </dependencies>
</project>
