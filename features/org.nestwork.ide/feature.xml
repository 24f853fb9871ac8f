<?xml version="1.0" encoding="UTF-8"?>
<!-- What an Eclipse IDE installs. The platform is required by version ranges, and never included. -->
<feature id="org.nestwork.ide" label="Nestwork for Eclipse" version="0.1.0.qualifier" provider-name="Nestwork">
  <description>Opens .nestwork files, and imports workbooks, books, blogs, wikis and tables as networks.</description>
  <includes id="org.nestwork.feature" version="0.0.0"/>
  <plugin id="org.nestwork.ui.ide" version="0.0.0"/>
  <!-- Libraries that can stand beside another version. EMF and ELK cannot, so the site only offers them. -->
  <plugin id="com.fasterxml.jackson.core.jackson-annotations" version="0.0.0"/>
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="com.fasterxml.jackson.core.jackson-databind" version="0.0.0"/>
  <plugin id="com.fasterxml.jackson.dataformat.jackson-dataformat-toml" version="0.0.0"/>
  <plugin id="com.fasterxml.woodstox.woodstox-core" version="0.0.0"/>
  <plugin id="com.google.guava" version="0.0.0"/>
  <plugin id="com.google.guava.failureaccess" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-logging" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.pdfbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.fontbox" version="0.0.0"/>
  <plugin id="org.apache.pdfbox.io" version="0.0.0"/>
  <plugin id="org.commonmark" version="0.0.0"/>
  <plugin id="org.commonmark.ext-footnotes" version="0.0.0"/>
  <plugin id="org.commonmark.ext-gfm-tables" version="0.0.0"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
  <plugin id="org.jsoup" version="0.0.0"/>
  <plugin id="org.yaml.snakeyaml" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
</feature>
