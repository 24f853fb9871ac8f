package org.nestwork.io.scalar;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Builds the RDF-JSON of a fictional book. */
final class Export {
  static final String BOOK = "https://books.example.org/works/harbours/";

  private final ObjectNode root = JsonNodeFactory.instance.objectNode();

  Export page(String slug) {
    return item(slug, "Composite", 1);
  }

  Export item(String slug, String type, int version) {
    return say(slug, Subject.RDF + "type", Subject.SCALAR + type)
        .say(slug, Subject.SCALAR + "version", BOOK + slug + "." + version)
        .say(slug + "." + version, Subject.VERSION_NUMBER, Integer.toString(version))
        .say(slug + "." + version, Subject.DCTERMS + "title", "Title of " + slug)
        .say(slug + "." + version, Subject.DCTERMS + "isVersionOf", BOOK + slug);
  }

  Export relation(String urn, String body, String target) {
    return say("urn:scalar:" + urn, Subject.OAC + "hasBody", BOOK + body)
        .say("urn:scalar:" + urn, Subject.OAC + "hasTarget", BOOK + target);
  }

  Export say(String subject, String predicate, String value) {
    root.withObjectProperty(subject.startsWith("urn:") ? subject : BOOK + subject)
        .withArrayProperty(predicate)
        .addObject()
        .put("value", value)
        .put("type", value.startsWith(BOOK) ? "uri" : "literal");
    return this;
  }

  Path writeTo(Path folder) throws IOException {
    return Files.writeString(folder.resolve("book.txt"), toString());
  }

  @Override
  public String toString() {
    return root.toPrettyString();
  }
}
