package org.example.outline;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.nestwork.core.Place;
import org.nestwork.io.Draft;
import org.nestwork.io.Importer;
import org.nestwork.io.Input;
import org.nestwork.io.Reading;
import org.nestwork.io.text.Decoding;
import org.nestwork.model.Node;
import org.nestwork.model.data.Kinds;

/**
 * Reads a text that starts with "# outline". Each line is a part of the less indented one above.
 */
public final class OutlineImporter implements Importer {
  @Override
  public Fit detect(Input input) {
    return Decoding.start(input.head()).startsWith("# outline") ? Fit.CERTAIN : Fit.NO;
  }

  @Override
  public void read(Reading reading) {
    Input input = reading.input();
    Draft draft = reading.draft();
    NavigableMap<Integer, Node> openByIndent = new TreeMap<>();
    int number = 0;
    for (String line :
        Decoding.read(input.path(), input.name(), null, reading.report()).split("\\R")) {
      reading.checkCancelled();
      Place place = Place.line(input.name(), ++number);
      if (line.isBlank() || line.startsWith("#")) {
        continue;
      }
      Node node = draft.node(reading.options().text("kind"), line.strip());
      draft.origin(node, place);
      int indent = line.length() - line.stripLeading().length();
      openByIndent.tailMap(indent, true).clear();
      Map.Entry<Integer, Node> whole = openByIndent.lastEntry();
      if (whole != null) {
        draft.origin(draft.link(node, whole.getValue(), Kinds.PART_OF, true), place);
      } else if (indent > 0) {
        reading
            .report()
            .warn("stray-indent", place, "This line is indented, but is under nothing.");
      }
      openByIndent.put(indent, node);
    }
  }
}
