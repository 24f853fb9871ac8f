package org.nestwork.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Options;
import org.nestwork.core.UsageException;
import org.nestwork.io.text.Numbers;

/**
 * What each column of a table of links is for. Every other column is an attribute of the link.
 *
 * @param targets the columns whose nodes are each linked to the source's
 * @param split what parts the names in one cell; empty if nothing does
 * @param direction the column that says Directed or Undirected, or -1
 */
public record LinkMapping(
    int source,
    List<Integer> targets,
    boolean sharedKind,
    String split,
    int weight,
    int linkKind,
    int direction,
    List<Integer> sourceAttributes,
    List<Integer> targetAttributes,
    List<Integer> ignored) {

  /** The mapping that the options state, with guesses for whatever they leave open. */
  static LinkMapping of(Table table, Options options) {
    if (table.width() < 2) {
      throw new NestworkException(
          table.sheet().place(),
          "Links need two columns, but there is only one; if the separator was missed, set the option separator.");
    }
    List<Integer> guessed = LinkGuess.ends(table);
    List<Integer> givenTargets = table.columns(options, TableOptions.TARGET);
    int source =
        table.column(
            options,
            TableOptions.SOURCE,
            guessed.get(givenTargets.contains(guessed.get(0)) ? 1 : 0));
    if (source < 0) {
      throw new UsageException("The option source must name a column.");
    }
    List<Integer> targets =
        givenTargets.isEmpty()
            ? List.of(guessed.get(source == guessed.get(1) ? 0 : 1))
            : givenTargets;
    if (targets.contains(source)) {
      throw new UsageException(
          "The column " + table.name(source) + " cannot be both source and target.");
    }
    List<Integer> ends = Stream.concat(Stream.of(source), targets.stream()).toList();
    boolean named = options.has(TableOptions.SOURCE) && options.has(TableOptions.TARGET);
    boolean gephi = ends.stream().map(table::key).toList().equals(Headers.PAIRS.get(0));
    boolean shared =
        options.has(TableOptions.KINDS)
            ? options.text(TableOptions.KINDS).equals(TableOptions.SHARED)
            : gephi
                || table.header() == null
                || !named && (ends.equals(LinkGuess.pair(table)) || sharesNames(table, ends));
    String split =
        options.has(TableOptions.SPLIT)
            ? splitOf(options)
            : gephi || named ? "" : LinkGuess.listSeparator(table, ends);

    List<Integer> taken = new ArrayList<>(ends);
    List<Integer> ignored = table.columns(options, TableOptions.IGNORE);
    for (String option :
        List.of(
            TableOptions.IGNORE, TableOptions.SOURCE_ATTRIBUTES, TableOptions.TARGET_ATTRIBUTES)) {
      taken.addAll(table.columns(options, option));
    }
    int weight =
        take(taken, table.column(options, TableOptions.WEIGHT, unless(taken, weightColumn(table))));
    int linkKind =
        take(
            taken,
            table.column(
                options, TableOptions.LINK_KIND, unless(taken, shared ? table.find("kind") : -1)));
    int direction = take(taken, unless(taken, directionColumn(table)));
    List<List<Integer>> attributes = new ArrayList<>();
    for (int side = 0; side < 2; side++) {
      String option = side == 0 ? TableOptions.SOURCE_ATTRIBUTES : TableOptions.TARGET_ATTRIBUTES;
      int end = ends.get(side);
      int otherEnd = ends.get(1 - side);
      List<Integer> columns =
          options.has(option) || shared || side == 1 && targets.size() > 1
              ? table.columns(options, option)
              : IntStream.range(0, table.width())
                  .filter(
                      column ->
                          !taken.contains(column)
                              && LinkGuess.describes(table, column, end, otherEnd, split))
                  .boxed()
                  .toList();
      taken.addAll(columns);
      attributes.add(columns);
    }
    return new LinkMapping(
        source,
        targets,
        shared,
        split,
        weight,
        linkKind,
        direction,
        attributes.get(0),
        attributes.get(1),
        ignored);
  }

  /** The columns that are attributes of the link. */
  public List<Integer> linkAttributes(Table table) {
    return IntStream.range(0, table.width())
        .filter(
            column ->
                column != source && column != weight && column != linkKind && column != direction)
        .filter(
            column ->
                Stream.of(targets, sourceAttributes, targetAttributes, ignored)
                    .noneMatch(taken -> taken.contains(column)))
        .boxed()
        .toList();
  }

  /** The options that state this mapping, so that reading again does not guess anew. */
  public Map<String, String> options(Table table) {
    Function<List<Integer>, String> names =
        columns -> TableOptions.list(columns.stream().map(table::name).toList());
    Map<String, String> options = new TreeMap<>();
    options.put(TableOptions.SOURCE, table.name(source));
    options.put(TableOptions.TARGET, names.apply(targets));
    options.put(TableOptions.KINDS, sharedKind ? TableOptions.SHARED : TableOptions.COLUMNS);
    options.put(TableOptions.SPLIT, split);
    options.put(TableOptions.SOURCE_ATTRIBUTES, names.apply(sourceAttributes));
    options.put(TableOptions.TARGET_ATTRIBUTES, names.apply(targetAttributes));
    return options;
  }

  static String splitOf(Options options) {
    String split = Objects.requireNonNullElse(options.text(TableOptions.SPLIT), "");
    return split.equals("none") ? "" : split.replace("\\n", "\n");
  }

  /** Most names of each column stand in the other too; a role named like its opera is no proof. */
  private static boolean sharesNames(Table table, List<Integer> ends) {
    Set<String> sources = new HashSet<>(table.filled(ends.get(0)));
    // Two columns of running numbers overlap whatever they count.
    if (sources.stream().allMatch(Numbers::isDigits)) {
      return false;
    }
    Set<String> targets = new HashSet<>();
    table.filled(ends.get(1)).forEach(text -> targets.addAll(Cells.items(text, ";")));
    long common =
        table.sample().stream()
            .filter(row -> !row.text(ends.get(0)).equals(row.text(ends.get(1))))
            .map(row -> row.text(ends.get(0)))
            .distinct()
            .filter(targets::contains)
            .count();
    return common > 1 && 2 * common >= Math.min(sources.size(), targets.size());
  }

  private static int weightColumn(Table table) {
    int named = table.find("weight", "weights", "gewicht", "poids", "peso");
    if (named >= 0) {
      return named;
    }
    int likely =
        table.header() == null && table.width() == 3
            ? 2
            : table.find("count", "strength", "frequency", "value");
    return likely >= 0 && table.filled(likely).stream().allMatch(Cells::isNumber) ? likely : -1;
  }

  /** A column Type holds directions, as in Gephi, only if its words are such. */
  private static int directionColumn(Table table) {
    int column = table.find("type", "directed", "direction");
    List<String> cells = column < 0 ? List.of() : table.filled(column);
    long directions = cells.stream().filter(text -> directionOf(text) != null).count();
    return column >= 0 && 2 * directions >= cells.size() ? column : -1;
  }

  /** Whether the text says directed; null if it says neither. */
  static Boolean directionOf(String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "directed", "true" -> Boolean.TRUE;
      case "undirected", "mutual", "false" -> Boolean.FALSE;
      default -> null;
    };
  }

  private static int unless(List<Integer> taken, int column) {
    return taken.contains(column) ? -1 : column;
  }

  private static int take(List<Integer> taken, int column) {
    taken.add(column);
    return column;
  }
}
