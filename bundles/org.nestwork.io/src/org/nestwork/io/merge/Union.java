package org.nestwork.io.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.io.merge.Entry.Cite;
import org.nestwork.io.names.Names;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.Kinds;

/** Joins what several sources gave. Where they disagree on a value, the earlier source is right. */
final class Union {
  private Union() {}

  /** Joins one version of each edition, each in the way that its source's options say. */
  static Content of(List<Edition> editions, Function<Edition, Content> version) {
    if (editions.size() == 1) {
      return version.apply(editions.get(0));
    }
    Content all = new Content();
    int offset = 0;
    for (Edition edition : editions) {
      Content source = version.apply(edition);
      Content part = source.renamed(ids(all, source, edition.joinsOnLabel()));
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
      offset += (int) source.all().count();
    }
    return all;
  }

  /** The first entry, with what only the second has. A placeholder yields to the real thing. */
  static Entry joined(Entry first, Entry second) {
    boolean yields = first.isMissing() && !second.isMissing();
    Map<String, String> fields = new LinkedHashMap<>((yields ? second : first).fields());
    if (!yields && !second.isMissing() && compatible(first, second)) {
      second.fields().forEach(fields::putIfAbsent);
      if (!first.subject().isLink()
          && first.label().equals(first.id())
          && second.id().equals(first.id())) {
        // A list of links knows its nodes by id alone; a list of nodes names them.
        fields.put(
            Field.LABEL,
            Names.key(first.label()).equals(Names.key(second.label()))
                ? first.label()
                : second.label());
      }
    }
    List<Cite> origins =
        Stream.concat(first.origins().stream(), second.origins().stream()).distinct().toList();
    boolean secondKind =
        Kinds.NODE.equals(first.kind()) || yields && !Kinds.NODE.equals(second.kind());
    return new Entry(
        first.subject(),
        secondKind ? second.kind() : first.kind(),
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

  /** A node whose source names no kind may be of any. */
  private static boolean compatible(Entry one, Entry other) {
    return Objects.equals(one.kind(), other.kind())
        || Kinds.NODE.equals(one.kind())
        || Kinds.NODE.equals(other.kind());
  }

  /** The id of the known node that each node joins, or else a free one where its own is taken. */
  private static Map<String, String> ids(Content known, Content source, boolean onLabel) {
    Map<String, List<Entry>> byLabel =
        onLabel
            ? known.nodes().values().stream()
                .collect(Collectors.groupingBy(node -> Names.key(node.label())))
            : Map.of();
    Map<String, String> ids = new HashMap<>();
    Set<String> joined = new HashSet<>();
    for (Entry node : source.nodes().values()) {
      Stream<Entry> named =
          onLabel
              ? byLabel.getOrDefault(Names.key(node.label()), List.of()).stream()
              : Stream.of(node.id(), node.kind() + ":" + node.id())
                  .map(known.nodes()::get)
                  .filter(Objects::nonNull);
      List<Entry> matches = named.filter(other -> compatible(node, other)).toList();
      if (matches.size() == 1 && joined.add(matches.get(0).id())) {
        ids.put(node.id(), matches.get(0).id());
      } else if (known.nodes().containsKey(node.id())) {
        ids.put(
            node.id(),
            qualified(node, id -> known.nodes().containsKey(id) || source.nodes().containsKey(id)));
      }
    }
    return ids;
  }
}
