package org.nestwork.io.health;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.nestwork.core.Words;
import org.nestwork.io.names.Duplicates;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Values;

/**
 * Finds untagged pages, tags used once and near-duplicate tags, whether nodes or a wiki's words.
 */
final class TagHealth {
  /**
   * A tag or other term.
   *
   * @param node the term's own node, or the first page that has it
   */
  private record Use(String kind, String name, int node, Set<Integer> pages) {}

  private final Examination examination;
  private final List<NodeData> nodes;

  /** The terms of each taxonomy and language, by id. */
  private final Map<String, Map<String, Use>> vocabularies = new TreeMap<>();

  private final BitSet tagged = new BitSet();

  TagHealth(Examination examination) {
    this.examination = examination;
    nodes = examination.network().nodes();
  }

  void examine() {
    examination.network().links().forEach(this::count);
    for (int page = 0; page < nodes.size(); page++) {
      for (Object tag : Values.items(nodes.get(page).get("tags"))) {
        count(
            "",
            Values.format(tag),
            new Use(Kinds.TAG, Values.format(tag), page, new TreeSet<>()),
            page);
      }
    }
    // Where nothing is tagged, the site does not use tags.
    for (int page = 0; page < nodes.size() && !tagged.isEmpty(); page++) {
      if (!tagged.get(page) && SiteHealth.isPage(nodes.get(page))) {
        examination.found(
            Problem.UNTAGGED, page, examination.name(page) + " has no tag.", List.of());
      }
    }
    vocabularies.values().forEach(terms -> examine(List.copyOf(terms.values())));
  }

  private void count(LinkData link) {
    NodeData target = nodes.get(link.target());
    if (link.kind().equals(target.kind()) && Kinds.PAGE.equals(nodes.get(link.source()).kind())) {
      String folder = target.id().replaceFirst("[^/]*/?$", "");
      count(
          target.kind() + folder,
          target.id(),
          new Use(target.kind(), target.label(), link.target(), new TreeSet<>()),
          link.source());
    } else if (Kinds.TAG.equals(link.kind())) {
      tagged.set(link.source());
      tagged.set(link.target());
    }
  }

  private void count(String vocabulary, String id, Use first, int page) {
    vocabularies
        .computeIfAbsent(vocabulary, key -> new TreeMap<>())
        .computeIfAbsent(id, key -> first)
        .pages()
        .add(page);
    if (Kinds.TAG.equals(first.kind())) {
      tagged.set(page);
    }
  }

  private void examine(List<Use> terms) {
    for (Use term : terms) {
      if (term.pages().size() == 1) {
        examination.found(
            Problem.SINGLE_USE_TAG,
            term.node(),
            "The "
                + term.kind()
                + " “"
                + term.name()
                + "” is only on "
                + examination.name(term.pages().iterator().next())
                + ".",
            List.of());
      }
    }
    for (Duplicates.Pair pair : Duplicates.among(terms.stream().map(Use::name).toList())) {
      Use first = terms.get(pair.first());
      Use second = terms.get(pair.second());
      Use rarer = first.pages().size() < second.pages().size() ? first : second;
      Use commoner = rarer == first ? second : first;
      // C, C++ and C# differ in nothing but their signs.
      if (signs(first).equals(signs(second))
          && !examination.keptApart(first.node(), second.node())) {
        examination.found(
            Problem.SIMILAR_TAGS,
            rarer.node(),
            "The "
                + rarer.kind()
                + " "
                + counted(rarer)
                + " looks like "
                + counted(commoner)
                + ": "
                + pair.likeness().reason()
                + ".",
            List.of(commoner.name()));
      }
    }
  }

  private static String signs(Use term) {
    return term.name().replaceAll("^#|[^+#]", "");
  }

  private static String counted(Use term) {
    return "“" + term.name() + "” (" + Words.count(term.pages().size(), "page") + ")";
  }
}
