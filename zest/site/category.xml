<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.nestwork.zest.feature"><category name="zest"/></feature>
  <bundle id="org.eclipse.draw2d"/>
  <bundle id="org.eclipse.zest.core"/>
  <bundle id="org.eclipse.zest.layouts"/>
  <category-def name="zest" label="Nestwork Zest Canvas"/>
</site>
