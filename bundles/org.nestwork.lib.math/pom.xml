<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.nestwork</groupId><artifactId>nestwork</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.nestwork.lib.math</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build><plugins><plugin>
    <artifactId>maven-dependency-plugin</artifactId>
    <configuration><artifactItems>
      <item><groupId>nl.cwts</groupId><artifactId>networkanalysis</artifactId><version>1.3.0</version></item>
      <item><groupId>it.unimi.dsi</groupId><artifactId>fastutil-core</artifactId><version>8.5.12</version></item>
    </artifactItems></configuration>
  </plugin></plugins></build>
</project>
