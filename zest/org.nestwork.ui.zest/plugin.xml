<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.ui.canvases">
    <canvas id="zest" name="Zest" class="org.nestwork.ui.zest.ZestCanvas"/>
    <canvas id="zest-nested" name="Zest, Nested" class="org.nestwork.ui.zest.ZestCanvas:nested"/>
  </extension>

  <extension point="org.nestwork.layout.layouts">
    <layout id="zest-tree" name="Zest Tree" class="org.nestwork.ui.zest.ZestLayout:tree"
        description="A tree from left to right, with wholes before their parts."/>
    <layout id="zest-radial" name="Zest Radial" class="org.nestwork.ui.zest.ZestLayout:radial"
        description="The same tree in rings around its roots."/>
    <layout id="zest-spring" name="Zest Spring" class="org.nestwork.ui.zest.ZestLayout:spring"
        description="Links act as springs. For up to 500 nodes."/>
  </extension>
</plugin>
