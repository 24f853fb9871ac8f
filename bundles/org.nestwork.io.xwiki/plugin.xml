<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.io.importers">
    <importer id="xwiki" name="XWiki wiki" extensions="xar,json,xml"
        class="org.nestwork.io.xwiki.XWikiImporter"
        description="Pages, links, includes and the page tree, from a XAR, saved Solr results or the wiki's address.">
      <option id="max-pages" label="Most pages" type="integer" default="1000"
          description="Live wiki: how many pages to read; 0 reads all."/>
      <option id="query" label="Solr query"
          description="Live wiki: which pages to read, such as spaces:Help."/>
      <option id="via" label="Read through" type="choice" default="auto" choices="auto,solr,rest"
          description="Live wiki: the search service is quick; REST also tells includes from links."/>
      <option id="hidden" label="Search hidden pages" type="boolean" default="false"
          description="Live wiki: let the search service give hidden pages too."/>
      <option id="wiki" label="Wiki"
          description="The name of the wiki, if it is not the main one."/>
      <option id="base-url" label="Wiki address"
          description="An export's wiki, such as https://example.org/xwiki, so that its pages can be opened."/>
      <option id="timeout" label="Time-out in seconds" type="integer" default="60"
          description="How long a live site may stay silent."/>
      <option id="retries" label="Retries" type="integer" default="3"
          description="How often a failed request is repeated."/>
      <option id="warn-about" label="Also warn about"
          description="Health problems that count as warnings: all, or some of similar-tags, orphan, dead-end, untagged, single-use-tag."/>
      <option id="encoding" label="Encoding"
          description="The encoding of the files, if the guess is wrong."/>
    </importer>
  </extension>
</plugin>
