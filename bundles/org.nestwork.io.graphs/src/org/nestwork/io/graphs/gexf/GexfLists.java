package org.nestwork.io.graphs.gexf;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.model.data.Values;

/**
 * The spellings of a list in GEXF: {@code a|b}, {@code a, b}, {@code a; b} or {@code [a, "b, c"]}.
 */
final class GexfLists {
  private static final Pattern PLAIN =
      Pattern.compile("[^\\s\\[\\],'\"\\\\|;]([^\\[\\],'\"\\\\|;]*[^\\s\\[\\],'\"\\\\|;])?");

  private GexfLists() {}

  static String format(List<?> items) {
    return items.stream()
        .map(Values::format)
        .map(
            item ->
                PLAIN.matcher(item).matches()
                    ? item
                    : '"' + item.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
        .collect(Collectors.joining(", ", "[", "]"));
  }

  static List<String> parse(String text) {
    String bare = text.strip();
    if (bare.startsWith("[") && bare.endsWith("]")) {
      return bracketed(bare.substring(1, bare.length() - 1));
    }
    String separator = Stream.of("|", ";").filter(bare::contains).findFirst().orElse(",");
    return Stream.of(bare.split(Pattern.quote(separator)))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static List<String> bracketed(String text) {
    List<String> items = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      char first = text.charAt(at);
      if (first == ',' || Character.isWhitespace(first)) {
        at++;
      } else if (first == '"' || first == '\'') {
        StringBuilder item = new StringBuilder();
        for (at++; at < text.length() && text.charAt(at) != first; at++) {
          boolean escaped = text.charAt(at) == '\\' && at + 1 < text.length();
          item.append(text.charAt(escaped ? ++at : at));
        }
        items.add(item.toString());
        at++;
      } else {
        int end = text.indexOf(',', at) < 0 ? text.length() : text.indexOf(',', at);
        items.add(text.substring(at, end).strip());
        at = end;
      }
    }
    return items;
  }
}
