<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<launchConfiguration type="org.eclipse.pde.ui.RuntimeWorkbench">
  <booleanAttribute key="useProduct" value="true"/>
  <stringAttribute key="product" value="org.nestwork.app.product"/>
  <stringAttribute key="productFile" value="/org.nestwork.releng/product/nestwork.product"/>
  <booleanAttribute key="default" value="false"/>
  <booleanAttribute key="useCustomFeatures" value="true"/>
  <booleanAttribute key="includeOptional" value="false"/>
  <booleanAttribute key="automaticIncludeRequirements" value="true"/>
  <setAttribute key="selected_features">
    <setEntry value="org.nestwork.feature:default"/>
    <setEntry value="org.nestwork.runtime:default"/>
  </setAttribute>
  <setAttribute key="additional_plugins">
    <setEntry value="org.nestwork.app:0.1.0.qualifier:default:true:default:default"/>
  </setAttribute>
  <stringAttribute key="location" value="${workspace_loc}/../runtime-Nestwork"/>
  <stringAttribute key="org.eclipse.jdt.launching.PROGRAM_ARGUMENTS" value="-consoleLog"/>
  <stringAttribute key="org.eclipse.jdt.launching.VM_ARGUMENTS" value="-Djava.awt.headless=true"/>
</launchConfiguration>
