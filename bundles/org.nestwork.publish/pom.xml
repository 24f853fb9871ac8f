<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.nestwork</groupId><artifactId>nestwork</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.nestwork.publish</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution><id>embed-libraries</id><phase>none</phase></execution>
          <execution>
            <!-- The parts of D3 that the page uses. PageScript.java names the same versions. -->
            <id>embed-d3</id>
            <phase>process-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.basedir}</outputDirectory>
              <includes>**/dist/*.min.js,**/LICENSE</includes>
              <artifactItems>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-color</artifactId><version>3.1.0</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-dispatch</artifactId><version>3.0.1</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-drag</artifactId><version>3.0.0</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-ease</artifactId><version>3.0.1</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-force</artifactId><version>3.0.0</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-interpolate</artifactId><version>3.0.1</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-quadtree</artifactId><version>3.0.1</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-selection</artifactId><version>3.0.0</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-timer</artifactId><version>3.0.1</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-transition</artifactId><version>3.0.1</version></item>
                <item><groupId>org.webjars.npm</groupId><artifactId>d3-zoom</artifactId><version>3.0.0</version></item>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
