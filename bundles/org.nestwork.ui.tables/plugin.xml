<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.ui.importPages">
    <page id="table" name="Table" class="org.nestwork.ui.tables.TablePage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.nestwork.ui.tables.paste" name="Paste Table" categoryId="org.nestwork.ui"
        description="Makes a network of the spreadsheet cells on the clipboard."
        defaultHandler="org.nestwork.ui.tables.PasteTableHandler"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="org.nestwork.ui.tables.paste" label="Paste Table…" mnemonic="T"/>
    </menuContribution>
  </extension>
</plugin>
