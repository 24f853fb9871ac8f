<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.nestwork</groupId><artifactId>nestwork</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.nestwork.lib.poi</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build><plugins><plugin>
    <artifactId>maven-dependency-plugin</artifactId>
    <configuration><artifactItems>
      <item><groupId>org.apache.poi</groupId><artifactId>poi</artifactId><version>5.5.1</version></item>
      <item><groupId>org.apache.poi</groupId><artifactId>poi-ooxml</artifactId><version>5.5.1</version></item>
      <item><groupId>org.apache.poi</groupId><artifactId>poi-ooxml-lite</artifactId><version>5.5.1</version></item>
      <item><groupId>org.apache.xmlbeans</groupId><artifactId>xmlbeans</artifactId><version>5.3.0</version></item>
      <item><groupId>org.apache.commons</groupId><artifactId>commons-collections4</artifactId><version>4.5.0</version></item>
      <item><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></item>
      <item><groupId>com.zaxxer</groupId><artifactId>SparseBitSet</artifactId><version>1.3</version></item>
      <item><groupId>org.apache.logging.log4j</groupId><artifactId>log4j-api</artifactId><version>2.24.3</version></item>
      <item><groupId>org.apache.logging.log4j</groupId><artifactId>log4j-to-jul</artifactId><version>2.24.3</version></item>
    </artifactItems></configuration>
  </plugin></plugins></build>
</project>
