package org.nestwork.io.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nestwork.io.merge.Entry.Cite;

/** Joins what several sources gave. Where they disagree on a value, the earlier source is right. */
final class Union {
  private Union() {}

  static Content of(List<Content> sources) {
    if (sources.size() == 1) {
      return sources.get(0);
    }
    Content all = new Content();
    int offset = 0;
    for (Content source : sources) {
      Content part = source.renamed(separateIds(all, source));
      int start = offset;
      part.nodes()
          .forEach(
              (id, node) -> all.nodes().merge(id, node.at(start + node.position()), Union::joined));
      part.links()
          .forEach(
              (key, links) -> {
                List<Entry> known = all.links().computeIfAbsent(key, unused -> new ArrayList<>(1));
                for (int i = 0; i < links.size(); i++) {
                  if (i < known.size()) {
                    known.set(i, joined(known.get(i), links.get(i)));
                  } else {
                    known.add(links.get(i).at(start + links.get(i).position()));
                  }
                }
              });
      offset += (int) part.all().count();
    }
    return all;
  }

  /** The first entry, with what only the second has. A placeholder yields to the real thing. */
  static Entry joined(Entry first, Entry second) {
    boolean yields = first.isMissing() && !second.isMissing();
    Map<String, String> fields = new LinkedHashMap<>((yields ? second : first).fields());
    if (!yields && !second.isMissing() && Objects.equals(first.kind(), second.kind())) {
      second.fields().forEach(fields::putIfAbsent);
    }
    List<Cite> origins =
        Stream.concat(first.origins().stream(), second.origins().stream()).distinct().toList();
    return new Entry(
        first.subject(),
        yields ? second.kind() : first.kind(),
        fields,
        origins,
        first.element(),
        first.position());
  }

  /** An id that says its kind and is not taken. */
  static String qualified(Entry node, Predicate<String> taken) {
    String id = node.kind() + ":" + node.id();
    while (taken.test(id)) {
      id += "'";
    }
    return id;
  }

  /** Nodes of two kinds stay two, even under one id. */
  private static Map<String, String> separateIds(Content known, Content source) {
    Map<String, String> ids = new HashMap<>();
    for (Entry node : source.nodes().values()) {
      Predicate<String> otherKind =
          id -> known.nodes().containsKey(id) && !known.nodes().get(id).kind().equals(node.kind());
      String qualified =
          qualified(node, id -> otherKind.test(id) || source.nodes().containsKey(id));
      if (otherKind.test(node.id())
          || !known.nodes().containsKey(node.id()) && known.nodes().containsKey(qualified)) {
        ids.put(node.id(), qualified);
      }
    }
    return ids;
  }
}
