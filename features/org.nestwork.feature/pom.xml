<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.nestwork</groupId><artifactId>nestwork</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.nestwork.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution><id>embed-libraries</id><phase>none</phase></execution>
          <execution>
            <!-- Some libraries name a licence without carrying its text; these jars have the texts. -->
            <id>licence-texts</id>
            <phase>generate-resources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <outputDirectory>${project.basedir}/licences</outputDirectory>
              <overWriteReleases>true</overWriteReleases>
              <artifactItems>
                <item>
                  <groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>2.20.0</version>
                  <includes>META-INF/LICENSE.txt</includes>
                  <fileMappers><mapper implementation="org.codehaus.plexus.components.io.filemappers.MergeFileMapper"><targetName>Apache-2.0.txt</targetName></mapper></fileMappers>
                </item>
                <item>
                  <groupId>org.codehaus.mojo</groupId><artifactId>license-maven-plugin</artifactId><version>2.4.0</version>
                  <includes>META-INF/licenses/epl_only_v2/license.txt</includes>
                  <fileMappers><mapper implementation="org.codehaus.plexus.components.io.filemappers.MergeFileMapper"><targetName>EPL-2.0.txt</targetName></mapper></fileMappers>
                </item>
                <item>
                  <groupId>org.codehaus.mojo</groupId><artifactId>license-maven-plugin</artifactId><version>2.4.0</version>
                  <includes>META-INF/licenses/mit/header.txt</includes>
                  <fileMappers><mapper implementation="org.codehaus.plexus.components.io.filemappers.MergeFileMapper"><targetName>MIT.txt</targetName></mapper></fileMappers>
                </item>
                <item>
                  <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId><version>3.131.0</version>
                  <includes>about_files/mpl-v11.txt</includes>
                  <fileMappers><mapper implementation="org.codehaus.plexus.components.io.filemappers.MergeFileMapper"><targetName>MPL-1.1.txt</targetName></mapper></fileMappers>
                </item>
                <item>
                  <groupId>com.ibm.icu</groupId><artifactId>icu4j</artifactId><version>74.2</version>
                  <includes>LICENSE</includes>
                  <fileMappers><mapper implementation="org.codehaus.plexus.components.io.filemappers.MergeFileMapper"><targetName>Unicode-3.0.txt</targetName></mapper></fileMappers>
                </item>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
