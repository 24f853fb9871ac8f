<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.io.checks">
    <check id="site-health" name="Site health" class="org.nestwork.io.health.SiteHealth"
        description="Broken links, orphans, dead ends, untagged pages, tags used once and near-duplicate tags."/>
  </extension>
</plugin>
