<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.io.exporters">
    <exporter id="corrections" name="List of corrections" extensions="csv"
        class="org.nestwork.io.corrections.ListExporter"
        description="What you changed, as sheet, cell, old and new value, for whoever keeps the source."/>
    <exporter id="corrected-copy" name="Corrected copy of the source" extensions="xlsx"
        class="org.nestwork.io.corrections.CopyExporter"
        description="The source's workbook or CSV file with your corrections, and all else as it is.">
      <option id="file" label="Source file" description="Which file to copy, where the network has several."/>
    </exporter>
  </extension>
</plugin>
