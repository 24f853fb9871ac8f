package org.nestwork.io.merge;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.nestwork.io.merge.Entry.Cite;

/**
 * Applies to the user's version what changed between a base and their version, in linear time.
 * Where both changed one thing, the user's stays and a clash is noted.
 */
final class ThreeWay {
  /** What only the user has comes after what the sources give. */
  private static final int LAST = 1 << 30;

  private final Content result = new Content();
  private final Set<Clash> clashes = new LinkedHashSet<>();
  private final Map<String, Entry> droppedNodes = new HashMap<>();
  private final Set<String> computed;

  /** A field that both sides changed or, with a null field, something edited and dropped. */
  record Clash(Subject subject, String field) {}

  /**
   * Merges three versions.
   *
   * @param computed fields whose values are no work of the user's, such as measures
   */
  ThreeWay(Content base, Content theirs, Content ours, Set<String> computed) {
    this.computed = computed;
    Stream.concat(
            ours.nodes().keySet().stream(),
            theirs.nodes().keySet().stream().filter(id -> !ours.nodes().containsKey(id)))
        .forEach(id -> merge(base.nodes().get(id), theirs.nodes().get(id), ours.nodes().get(id)));
    Stream.concat(
            ours.links().keySet().stream(),
            theirs.links().keySet().stream().filter(key -> !ours.links().containsKey(key)))
        .forEach(key -> merge(base.get(key), theirs.get(key), ours.get(key)));
    if (!droppedNodes.isEmpty()) {
      // Only a link of the user's own can still hold a node that the source dropped.
      for (Subject link : result.links().keySet()) {
        Stream.of(link.node(), link.target())
            .map(droppedNodes::remove)
            .filter(Objects::nonNull)
            .forEach(this::keepDropped);
      }
    }
  }

  /** The merged version; it may have links whose ends the user deleted. */
  Content result() {
    return result;
  }

  Set<Clash> clashes() {
    return clashes;
  }

  private void merge(List<Entry> base, List<Entry> theirs, List<Entry> ours) {
    Pairing inTheirs = new Pairing(base, theirs);
    Pairing inOurs = new Pairing(base, ours);
    for (int i = 0; i < base.size(); i++) {
      merge(base.get(i), inTheirs.of(i), inOurs.of(i));
    }
    Pairing added = new Pairing(inTheirs.extra(), inOurs.extra());
    for (int i = 0; i < inTheirs.extra().size(); i++) {
      merge(null, inTheirs.extra().get(i), added.of(i));
    }
    added.extra().forEach(link -> merge(null, null, link));
  }

  private void merge(Entry base, Entry theirs, Entry ours) {
    if (ours == null) {
      if (base == null) {
        result.add(theirs.detached());
      }
    } else if (theirs != null) {
      boolean ownKind = base != null && !Objects.equals(base.kind(), ours.kind());
      result.add(
          new Entry(
              theirs.subject(),
              ownKind ? ours.kind() : theirs.kind(),
              fields(base, theirs, ours),
              origins(base, theirs, ours),
              ours.element(),
              theirs.position()));
    } else if (base == null) {
      result.add(ours.at(LAST | ours.position()));
    } else if (!computed.containsAll(base.differences(ours))
        || !Objects.equals(base.kind(), ours.kind())) {
      keepDropped(ours);
    } else if (!ours.subject().isLink()) {
      droppedNodes.put(ours.id(), ours);
    }
  }

  private void keepDropped(Entry ours) {
    result.add(ours.at(LAST | ours.position()));
    clashes.add(new Clash(ours.subject().key(), null));
  }

  private Map<String, String> fields(Entry base, Entry theirs, Entry ours) {
    Map<String, String> before = base == null ? Map.of() : base.fields();
    if (ours.fields().equals(before)) {
      return theirs.fields();
    }
    Set<String> names = new LinkedHashSet<>(theirs.fields().keySet());
    names.addAll(ours.fields().keySet());
    Map<String, String> fields = new LinkedHashMap<>();
    for (String name : names) {
      String old = before.get(name);
      String mine = ours.fields().get(name);
      String given = theirs.fields().get(name);
      boolean edited = !Objects.equals(mine, old);
      if (edited && !Objects.equals(given, old) && !Objects.equals(given, mine)) {
        clashes.add(new Clash(ours.subject().key(), name));
      }
      fields.compute(name, (unused, none) -> edited ? mine : given);
    }
    return fields;
  }

  private static List<Cite> origins(Entry base, Entry theirs, Entry ours) {
    if (ours.origins().isEmpty()) {
      return theirs.origins();
    }
    Set<Cite> before = new HashSet<>(base == null ? List.of() : base.origins());
    Set<Cite> given = new HashSet<>(theirs.origins());
    return Stream.concat(
            ours.origins().stream().filter(cite -> given.contains(cite) || !before.contains(cite)),
            theirs.origins().stream().filter(cite -> !before.contains(cite)))
        .distinct()
        .toList();
  }
}
