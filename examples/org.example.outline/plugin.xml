<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.io.importers">
    <importer id="outline" name="Indented outline" extensions="outline"
        class="org.example.outline.OutlineImporter"
        description="Lines of text, each a part of the less indented line above it.">
      <option id="kind" label="Kind of node" default="topic" description="What the lines are."/>
    </importer>
  </extension>

  <extension point="org.nestwork.analysis.measures">
    <measure id="loose-ends" name="Loose Ends" class="org.example.outline.LooseEnds"
        description="How many of a node's neighbours have no other neighbour."/>
  </extension>
</plugin>
