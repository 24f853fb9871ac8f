package org.nestwork.io.scalar;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nestwork.core.Place;

/** The subjects of an export. Batches that repeat a subject are merged. */
final class Triples {
  private static final Pattern TOTAL = Pattern.compile("methodNumNodes=(\\d{1,9})");
  private static final Pattern VERSION_SUFFIX = Pattern.compile("\\.\\d+$");

  private final Map<String, Subject> subjects = new LinkedHashMap<>();

  Subject about(String uri, Place place) {
    return subjects.computeIfAbsent(uri, key -> new Subject(uri, place));
  }

  Collection<Subject> subjects() {
    return subjects.values();
  }

  /** The page or media item that a URI names, itself or by one of its versions; or null. */
  Subject itemOf(String uri) {
    Subject named = subjects.get(uri);
    if (named != null && named.isItem()) {
      return named;
    }
    String stated = named == null ? "" : named.first(Subject.DCTERMS + "isVersionOf");
    Subject item =
        subjects.get(stated.isEmpty() ? VERSION_SUFFIX.matcher(uri).replaceFirst("") : stated);
    return item != null && item.isItem() ? item : null;
  }

  /** An item's live version, or failing that its latest; null if the export has none. */
  Subject versionOf(Subject item) {
    Subject live = subjects.get(item.first(Subject.SCALAR + "version"));
    return live != null
        ? live
        : item.all(Subject.DCTERMS + "hasVersion").stream()
            .map(subjects::get)
            .filter(Objects::nonNull)
            .max(Comparator.comparingLong(Triples::numberOf))
            .orElse(null);
  }

  long itemCount() {
    return subjects().stream().filter(Subject::isItem).count();
  }

  /** How many items the book says it has, or -1. Only a batch that starts at 0 has it right. */
  int statedTotal() {
    return subjects().stream()
        .map(subject -> TOTAL.matcher(subject.first(Subject.SCALAR + "citation")))
        .filter(Matcher::find)
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .max()
        .orElse(-1);
  }

  static long numberOf(Subject version) {
    String number = version.first(Subject.VERSION_NUMBER).strip();
    return number.matches("\\d{1,18}") ? Long.parseLong(number) : 0;
  }
}
