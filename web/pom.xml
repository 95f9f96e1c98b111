<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.pinchlab</groupId>
    <artifactId>pinchlab</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pinchlab-web</artifactId>
  <description>The browser app, built by Vite into the jar's webroot.</description>
</project>
