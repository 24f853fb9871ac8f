<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.nestwork</groupId><artifactId>nestwork</artifactId><version>0.1.0-SNAPSHOT</version></parent>
  <artifactId>zest</artifactId>
  <packaging>pom</packaging>

  <!-- Built only with -Pzest, which adds GEF Classic's update site to the target platform. -->
  <modules>
    <module>org.nestwork.ui.zest</module>
    <module>org.nestwork.zest.feature</module>
    <module>site</module>
  </modules>
</project>
