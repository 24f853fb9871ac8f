<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.nestwork</groupId><artifactId>nestwork</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.nestwork.lib.lucene</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build><plugins><plugin>
    <artifactId>maven-dependency-plugin</artifactId>
    <configuration><artifactItems>
      <item><groupId>org.apache.lucene</groupId><artifactId>lucene-core</artifactId><version>9.12.3</version></item>
      <item><groupId>org.apache.lucene</groupId><artifactId>lucene-queryparser</artifactId><version>9.12.3</version></item>
      <item><groupId>org.apache.lucene</groupId><artifactId>lucene-queries</artifactId><version>9.12.3</version></item>
      <item><groupId>org.apache.lucene</groupId><artifactId>lucene-sandbox</artifactId><version>9.12.3</version></item>
      <item><groupId>org.apache.lucene</groupId><artifactId>lucene-analysis-common</artifactId><version>9.12.3</version></item>
    </artifactItems></configuration>
  </plugin></plugins></build>
</project>
