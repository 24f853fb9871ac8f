<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.nestwork.io.importers">
    <importer id="scalar" name="Scalar book" extensions="json,rdf,xml"
        class="org.nestwork.io.scalar.ScalarImporter"
        description="Pages, media, tags and paths, from an RDF export or the book's address.">
      <option id="hidden" label="Read hidden items" type="boolean" default="false"
          description="Also read the pages and media that are not live."/>
      <option id="batch-size" label="Items per request" type="integer" default="100"
          description="How many items of a live book to ask for at a time."/>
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
  <extension point="org.nestwork.io.exporters">
    <exporter id="scalar-d3" name="JSON for Scalar D3 pages" extensions="json" ignoresSources="true"
        class="org.nestwork.io.scalar.ScalarD3Exporter"
        description="Nodes with picture, description and betweenness, as existing D3 pages for Scalar read them."/>
  </extension>
</plugin>
