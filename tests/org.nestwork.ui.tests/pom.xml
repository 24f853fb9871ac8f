<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent><groupId>org.nestwork</groupId><artifactId>nestwork</artifactId><version>0.1.0-SNAPSHOT</version><relativePath>../..</relativePath></parent>
  <artifactId>org.nestwork.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <ui.test.options/>
    <ui.test.canvases>org.nestwork.feature</ui.test.canvases>
  </properties>

  <profiles>
    <profile>
      <id>mac</id>
      <activation><os><family>mac</family></os></activation>
      <properties><ui.test.options>-XstartOnFirstThread</ui.test.options></properties>
    </profile>
    <profile>
      <!-- With the Zest canvases installed, CanvasContractTest runs on them too. -->
      <id>zest</id>
      <properties><ui.test.canvases>org.nestwork.zest.feature</ui.test.canvases></properties>
    </profile>
  </profiles>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.nestwork.runtime</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>org.nestwork.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-feature</type><id>${ui.test.canvases}</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <argLine>-Dfile.encoding=UTF-8 ${ui.test.options}</argLine>
          <systemProperties>
            <nestwork.root>${nestwork.root}</nestwork.root>
          </systemProperties>
          <product>org.nestwork.app.product</product>
          <application>org.nestwork.app.application</application>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
