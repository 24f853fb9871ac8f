package org.nestwork.io.graphs.gexf;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nestwork.io.graphs.Entry;
import org.nestwork.io.graphs.TypedValues;
import org.nestwork.io.text.XmlInput;
import org.nestwork.model.ValueType;

/**
 * The times at which a node or edge exists. They become the attributes {@code start} and {@code
 * end} and, where there are several, a list {@code spells} of intervals such as {@code 1950/1955}.
 */
final class Spells {
  static final String START = "start";
  static final String END = "end";
  static final String SPELLS = "spells";
  static final String OPEN = "..";

  private final List<String> spans = new ArrayList<>(0);

  /** The interval that the current element states, or null. */
  static String span(XmlInput xml) {
    String start = bound(xml, START, "startopen");
    String end = bound(xml, END, "endopen");
    return start.equals(OPEN) && end.equals(OPEN) ? null : start + "/" + end;
  }

  void add(XmlInput xml) {
    String span = span(xml);
    if (span != null) {
      spans.add(span);
    }
    // GEXF 1.3 also lists them in attributes, as <[1, 2]; [4, 5]> or <[1, 2, 3]>.
    String intervals = xml.attribute("intervals");
    for (String interval : intervals == null ? new String[0] : intervals.split(";")) {
      spans.add(
          interval
              .replaceAll("[<>\\[\\]()\\s]", "")
              .replaceAll("-?Infinity", OPEN)
              .replace(',', '/'));
    }
    String moments = xml.attribute("timestamps");
    for (String moment :
        moments == null ? new String[0] : moments.replaceAll("[<>\\[\\]\\s]", "").split(",")) {
      spans.add(moment + "/" + moment);
    }
  }

  void addTo(Entry entry) {
    if (spans.isEmpty()) {
      return;
    }
    Comparator<String> order =
        Comparator.<String>comparingDouble(TypedValues::number)
            .thenComparing(Comparator.naturalOrder());
    put(entry, START, spans.stream().map(Spells::startOf).toList(), order);
    put(entry, END, spans.stream().map(Spells::endOf).toList(), order.reversed());
    if (spans.size() > 1) {
      entry.values().putIfAbsent(SPELLS, List.copyOf(spans));
    }
  }

  static String startOf(String span) {
    return span.substring(0, Math.max(0, span.indexOf('/')));
  }

  static String endOf(String span) {
    return span.substring(span.indexOf('/') + 1);
  }

  private static void put(Entry entry, String name, List<String> bounds, Comparator<String> order) {
    if (!bounds.contains(OPEN) && entry.get(name) == null) {
      String outermost = Collections.min(bounds, order);
      entry.put(name, TypedValues.parse(ValueType.INTEGER, outermost));
    }
  }

  private static String bound(XmlInput xml, String closed, String open) {
    String bound = xml.attribute(closed);
    if (bound == null) {
      bound = xml.attribute(open) == null ? xml.attribute("timestamp") : xml.attribute(open);
    }
    return bound == null || bound.isBlank() || bound.endsWith("Infinity") ? OPEN : bound.strip();
  }
}
