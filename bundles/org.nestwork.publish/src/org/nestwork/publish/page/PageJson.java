package org.nestwork.publish.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nestwork.publish.LocalPaths;

/**
 * Writes maps, lists and plain values as JSON that is safe inside a script element. All of the
 * network's text passes through here, so this is where local paths are cut.
 */
final class PageJson {
  private static final double PRECISION = 100;

  private final JsonGenerator json;

  private PageJson(JsonGenerator json) {
    this.json = json;
  }

  static void write(Object value, Writer out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setCharacterEscapes(new NoMarkup());
      new PageJson(json).value(value);
    }
  }

  private void value(Object value) throws IOException {
    if (value instanceof Map<?, ?> map) {
      json.writeStartObject();
      for (Map.Entry<?, ?> entry : new TreeMap<>(map).entrySet()) {
        json.writeFieldName((String) entry.getKey());
        value(entry.getValue());
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        value(item);
      }
      json.writeEndArray();
    } else if (value instanceof int[] numbers) {
      json.writeArray(numbers, 0, numbers.length);
    } else if (value instanceof Double number) {
      json.writeNumber(Math.round(number * PRECISION) / PRECISION);
    } else {
      json.writeObject(value instanceof String text ? LocalPaths.shortened(text) : value);
    }
  }

  private static final class NoMarkup extends CharacterEscapes {
    private final int[] codes = standardAsciiEscapesForJSON();

    NoMarkup() {
      codes['<'] = ESCAPE_STANDARD;
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return codes;
    }

    @Override
    public SerializableString getEscapeSequence(int character) {
      return null;
    }
  }
}
