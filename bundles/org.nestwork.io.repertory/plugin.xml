<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.io.importers">
    <importer id="repertory" name="Repertory workbook" extensions="xlsx,xls,ods,csv"
        class="org.nestwork.io.repertory.RepertoryImporter"
        description="Shows, containers, pieces and dances on three tabs, or in three CSV files.">
      <option id="encoding" label="Encoding"
          description="Of CSV files, such as UTF-8 or windows-1252; otherwise it is detected."/>
      <option id="separator" label="Separator"
          description="Between the cells of CSV files: comma, semicolon or tab; otherwise it is detected."/>
    </importer>
  </extension>
  <extension point="org.nestwork.io.checks">
    <check id="repertory" name="Repertory" class="org.nestwork.io.repertory.RepertoryCheck"
        description="Finds works that contain themselves, and stated categories that the links contradict."/>
  </extension>
</plugin>
