package org.nestwork.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.core.Words;
import org.nestwork.model.GroupStyle;
import org.nestwork.model.Style;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;
import org.nestwork.model.repertory.Category;

/** Gives colours and shapes to the distinct values of a field, and to kinds of link. */
final class ColorGroups {
  static final int NEUTRAL = 0xa0a0a0;

  private static final List<String> CATEGORIES =
      Stream.of(Category.values()).map(Category::label).toList();
  private static final int[] CATEGORY_COLORS = {0xff9933, 0xff3333, 0xbb33ff, 0x3399ff, 0x33ffff};
  private static final int PLAIN_LINK = 0x8a93a3;

  private final Map<String, GroupStyle> styles = new HashMap<>();
  private final Palette palette;
  private final boolean shapes;

  ColorGroups(Style style, Palette palette) {
    this.palette = palette;
    shapes = style.isShapes();
    style.getGroups().forEach(group -> styles.put(group.getName(), group));
  }

  /** A node with several values, such as tags, takes the colour of its first. */
  static String nameOf(Object value) {
    return Values.format(
        value instanceof List<?> items ? items.stream().findFirst().orElse(null) : value);
  }

  GroupStyle styleOf(String group) {
    return styles.get(group);
  }

  /** Categories in their own order, then the commonest values; the rest share one entry. */
  List<Legend.Entry> entries(String[] names, boolean kinds) {
    Map<String, Long> counts =
        Stream.of(names).collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    List<String> ranked =
        counts.keySet().stream()
            .filter(name -> !name.isEmpty())
            .sorted(
                Comparator.comparing(
                        (String name) ->
                            CATEGORIES.contains(name)
                                ? CATEGORIES.indexOf(name)
                                : CATEGORIES.size())
                    .thenComparing(counts::get, Comparator.reverseOrder())
                    .thenComparing(Comparator.naturalOrder()))
            .toList();
    List<Legend.Entry> entries = new ArrayList<>();
    int own = Math.min(ranked.size(), palette.size());
    for (String name : ranked.subList(0, own)) {
      int slot =
          CATEGORIES.contains(name)
                  && counts.size() <= CATEGORIES.size()
                  && CATEGORIES.containsAll(ranked)
              ? CATEGORIES.indexOf(name)
              : entries.size();
      Shape shape = shapes ? Shape.values()[slot % Shape.values().length] : Shape.CIRCLE;
      entries.add(
          new Legend.Entry(
              kinds ? Words.capitalised(name) : name,
              List.of(name),
              color(name, palette.group(slot)),
              shape,
              0));
    }
    if (own < ranked.size()) {
      List<String> others = ranked.subList(own, ranked.size());
      entries.add(
          new Legend.Entry(Words.count(others.size(), "other"), others, NEUTRAL, Shape.CIRCLE, 0));
    }
    if (counts.containsKey("")) {
      entries.add(new Legend.Entry("No value", List.of(""), 0xcfcfcf, Shape.CIRCLE, 0));
    }
    return entries;
  }

  /**
   * Fills in the colours of the shown links, and returns those that {@code nodes} does not explain.
   */
  List<Legend.Entry> colorLinks(
      Snapshot whole, Snapshot shown, List<Legend.Entry> nodes, int[] colors) {
    Map<String, Integer> colorOf = new LinkedHashMap<>();
    Map<String, int[]> totals = new HashMap<>();
    for (LinkData link : whole.links()) {
      colorOf.putIfAbsent(link.group(), PLAIN_LINK);
      totals.computeIfAbsent(link.group(), unused -> new int[1])[0]++;
    }
    // The commonest kind is the plain one, in whatever order a refresh brings the links.
    List<Map.Entry<String, Integer>> commonestFirst = new ArrayList<>(colorOf.entrySet());
    commonestFirst.sort(
        Map.Entry.comparingByKey(
            Comparator.<String>comparingInt(name -> -totals.get(name)[0])
                .thenComparing(Comparator.naturalOrder())));
    Set<String> explained = new HashSet<>();
    int kinds = 0;
    for (Map.Entry<String, Integer> group : commonestFirst) {
      String name = group.getKey();
      if (CATEGORIES.contains(name)) {
        explained.add(name);
        nodes.stream()
            .filter(entry -> entry.values().contains(name))
            .forEach(entry -> group.setValue(entry.color()));
      } else if (name.equals(Category.STANDALONE)) {
        group.setValue(NEUTRAL);
      } else {
        group.setValue(kinds == 0 ? PLAIN_LINK : palette.group(nodes.size() + kinds - 1));
        kinds++;
      }
    }
    Map<String, int[]> counts = new HashMap<>();
    for (int link = 0; link < colors.length; link++) {
      String name = shown.links().get(link).group();
      colors[link] = colorOf.get(name);
      counts.computeIfAbsent(name, unused -> new int[1])[0]++;
    }
    return colorOf.keySet().stream()
        .filter(name -> colorOf.size() > 1 && !explained.contains(name) && counts.containsKey(name))
        .limit(palette.size())
        .map(
            name ->
                new Legend.Entry(
                    Words.capitalised(name),
                    List.of(name),
                    colorOf.get(name),
                    Shape.CIRCLE,
                    counts.get(name)[0]))
        .toList();
  }

  private int color(String name, int fromPalette) {
    if (Colors.parse(name) >= 0) {
      return Colors.parse(name);
    }
    if (palette != Palette.STANDARD) {
      return fromPalette;
    }
    int styled = styles.containsKey(name) ? Colors.parse(styles.get(name).getColor()) : -1;
    if (styled >= 0) {
      return styled;
    }
    return CATEGORIES.contains(name) ? CATEGORY_COLORS[CATEGORIES.indexOf(name)] : fromPalette;
  }
}
