<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nestwork.zest.feature" label="Nestwork Zest Canvas" version="0.1.0.qualifier" provider-name="Nestwork">
  <description>Adds canvases and layouts from Eclipse Zest to Nestwork's editor.</description>
  <plugin id="org.nestwork.ui.zest" version="0.0.0"/>
</feature>
