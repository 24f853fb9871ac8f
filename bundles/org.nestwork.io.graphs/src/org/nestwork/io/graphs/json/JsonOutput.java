package org.nestwork.io.graphs.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.nestwork.core.Words;
import org.nestwork.io.Writing;
import org.nestwork.io.graphs.ExportFields;
import org.nestwork.io.support.FieldSetter;
import org.nestwork.io.text.Numbers;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;

/** Writes a JSON document with one node or link a line, so that it reads and diffs well. */
final class JsonOutput {
  private static final JsonFactory FACTORY = new JsonFactory().setRootValueSeparator(null);

  private final Writing writing;
  private final JsonGenerator json;
  private final Set<String> renamed = new TreeSet<>();
  private int notFinite;

  /** Writes the fields of the item with this index. */
  interface Item {
    void write(int index) throws IOException;
  }

  JsonOutput(Writing writing) throws IOException {
    this.writing = writing;
    json = FACTORY.createGenerator(writing.out());
  }

  /** Writes JSON text of our own between the lists. */
  void raw(String text) throws IOException {
    json.writeRaw(text);
  }

  void list(String name, int size, Item item) throws IOException {
    json.writeRaw("\n \"" + name + "\": [");
    for (int i = 0; i < size; i++) {
      ExportFields.checkCancelled(writing);
      json.writeRaw(i == 0 ? "\n  " : ",\n  ");
      json.writeStartObject();
      item.write(i);
      json.writeEndObject();
    }
    json.writeRaw(size == 0 ? "]" : "\n ]");
  }

  void open(String name) throws IOException {
    json.writeObjectFieldStart(name);
  }

  void close() throws IOException {
    json.writeEndObject();
  }

  void field(String name, Object value) throws IOException {
    json.writeFieldName(name);
    value(value);
  }

  /** Writes a node's or link's values; one whose name the format needs is set aside. */
  void fields(Map<String, Object> values, Set<String> reserved) throws IOException {
    for (Map.Entry<String, Object> value : values.entrySet()) {
      boolean taken = reserved.contains(value.getKey());
      if (taken) {
        renamed.add(value.getKey());
      }
      field(taken ? FieldSetter.aside(value.getKey()) : value.getKey(), value.getValue());
    }
  }

  void position(int node) throws IOException {
    field("x", writing.scene().positions().x()[node]);
    field("y", writing.scene().positions().y()[node]);
  }

  void ends(LinkData link) throws IOException {
    field("source", writing.snapshot().nodes().get(link.source()).id());
    field("target", writing.snapshot().nodes().get(link.target()).id());
  }

  void weight(LinkData link) throws IOException {
    json.writeFieldName(Field.WEIGHT);
    json.writeNumber(Double.isFinite(link.weight()) ? Numbers.format(link.weight()) : "null");
  }

  void finish() throws IOException {
    json.flush();
    renamed.forEach(
        name ->
            writing
                .report()
                .warn(
                    "attribute-renamed",
                    null,
                    "The format uses the name \""
                        + name
                        + "\" itself, so that attribute was written as \""
                        + FieldSetter.aside(name)
                        + "\"."));
    if (notFinite > 0) {
      writing
          .report()
          .warn(
              "not-written",
              null,
              "JSON has no infinite or undefined numbers; null stands for "
                  + Words.count(notFinite, "such value")
                  + ".");
    }
  }

  private void value(Object value) throws IOException {
    if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof Double number && !Double.isFinite(number)) {
      notFinite++;
      json.writeNull();
    } else {
      json.writeObject(value);
    }
  }
}
