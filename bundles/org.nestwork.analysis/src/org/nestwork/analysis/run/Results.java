package org.nestwork.analysis.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.analysis.Figure;
import org.nestwork.analysis.Measure;
import org.nestwork.core.Contribution;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.model.Element;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.scene.NodeValues;

/** Words and ranks what analyses found. */
public final class Results {
  /** The key of the result that lists a projection's links. */
  public static final String PROJECTION = "projection links";

  private static final int MOST_ROWS = 1000;
  private static final int MEMBERS_NAMED = 4;

  private Results() {}

  /** The results that a document holds: its measures and, if it is a projection, its links. */
  public static List<Result> in(NetworkDocument document) {
    Snapshot whole = document.snapshot();
    List<Result> results = new ArrayList<>();
    if (whole.linkFields().stream().anyMatch(field -> field.name().equals(ProjectionPlan.SHARED))) {
      results.add(projection(whole));
    }
    StoredMeasure.in(document).forEach(stored -> results.add(of(stored, whole)));
    return results;
  }

  /** The figures of a measure that gives no node values. */
  public static Result of(Measurement overview) {
    Contribution<Measure> measure = overview.measure();
    List<Result.Row> rows =
        overview.scores().figures().stream()
            .map(
                figure ->
                    new Result.Row(
                        figure.name(),
                        figure.text(),
                        figure.nodes().stream().map(overview.snapshot()::modelNode).toList()))
            .toList();
    return new Result(
        measure.id(),
        measure.name(),
        (measure.description() + " " + String.join(" ", overview.remarks())).strip(),
        settings(overview.parameters()),
        List.of("Figure", "Value"),
        rows,
        overview.scores().degreeCounts(),
        null,
        false);
  }

  /** The steps of a path; the first row stands for all of it. */
  public static Result of(Route route, Snapshot snapshot, Setup setup, List<String> remarks) {
    List<Result.Row> rows = new ArrayList<>();
    String length =
        Words.count(route.links().size(), "step")
            + (setup.weight() == null ? "" : ", length " + text(route.length()));
    rows.add(
        new Result.Row(
            "The whole path",
            length,
            Stream.<Element>concat(
                    route.nodes().stream().map(snapshot::modelNode),
                    route.links().stream().map(snapshot::modelLink))
                .toList()));
    for (int step = 0; step < route.nodes().size(); step++) {
      int node = route.nodes().get(step);
      rows.add(
          new Result.Row(
              snapshot.nodes().get(node).label(),
              step == 0 ? "start" : "step " + step,
              List.of(snapshot.modelNode(node))));
    }
    return new Result(
        "shortest path",
        "Shortest Path",
        ("One of the shortest chains of links between the two nodes; others may be as short. "
                + String.join(" ", remarks))
            .strip(),
        settings(setup.parameters()),
        List.of("Node", "Place"),
        rows,
        List.of(),
        null,
        false);
  }

  private static Result of(StoredMeasure stored, Snapshot whole) {
    Optional<Contribution<Measure>> measure = Measure.POINT.find(stored.measure());
    String field = stored.attribute();
    List<Integer> nodes =
        IntStream.range(0, whole.nodes().size())
            .filter(v -> whole.nodes().get(v).get(field) != null)
            .boxed()
            .toList();
    boolean grouping = NodeValues.numbersGroups(field);
    List<Result.Row> rows = grouping ? groups(whole, field, nodes) : ranking(whole, field, nodes);
    String explanation =
        measure.map(Contribution::description).orElse("")
            + " "
            + stored.notes()
            + (rows.size() == MOST_ROWS ? " The first 1,000 are listed." : "");
    return new Result(
        field,
        measure.map(Contribution::name).orElse(field),
        explanation.strip(),
        settings(stored.parameters()),
        grouping ? List.of("Group, with its best linked nodes", "Size") : List.of("Node", field),
        rows,
        List.of(),
        stored,
        stored.stale());
  }

  private static List<Result.Row> ranking(Snapshot whole, String field, List<Integer> nodes) {
    double[] numbers = new NodeValues(whole).numbers(field);
    return nodes.stream()
        .sorted(Comparator.comparingDouble(v -> -numbers[v]))
        .limit(MOST_ROWS)
        .map(
            v ->
                new Result.Row(
                    whole.nodes().get(v).label(),
                    text(whole.nodes().get(v).get(field)),
                    List.of(whole.modelNode(v))))
        .toList();
  }

  private static List<Result.Row> groups(Snapshot whole, String field, List<Integer> nodes) {
    Graph graph = whole.graph();
    double[] numbers = new NodeValues(whole).numbers(field);
    Map<Double, List<Integer>> groups =
        nodes.stream()
            .sorted(Comparator.comparingInt(v -> -graph.degree(v)))
            .collect(Collectors.groupingBy(v -> numbers[v], TreeMap::new, Collectors.toList()));
    return groups.entrySet().stream()
        .limit(MOST_ROWS)
        .map(
            group -> {
              List<Integer> members = group.getValue();
              String names =
                  members.stream()
                      .limit(MEMBERS_NAMED)
                      .map(v -> whole.nodes().get(v).label())
                      .collect(
                          Collectors.joining(
                              ", ", "", members.size() > MEMBERS_NAMED ? ", …" : ""));
              return new Result.Row(
                  text(group.getKey()) + ": " + names,
                  text(members.size()),
                  members.stream().map(whole::modelNode).toList());
            })
        .toList();
  }

  private static Result projection(Snapshot whole) {
    List<LinkData> links = whole.links();
    List<Result.Row> rows =
        IntStream.range(0, links.size())
            .boxed()
            .sorted(Comparator.comparingDouble(e -> -links.get(e).weight()))
            .limit(MOST_ROWS)
            .map(
                e -> {
                  LinkData link = links.get(e);
                  String name =
                      whole.nodes().get(link.source()).label()
                          + (link.directed() ? " → " : " – ")
                          + whole.nodes().get(link.target()).label();
                  return new Result.Row(name, text(link.weight()), List.of(whole.modelLink(e)));
                })
            .toList();
    return new Result(
        PROJECTION,
        "Strongest Links",
        "Select a link, here or in the picture, to list the shared neighbours behind it.",
        "",
        List.of("Link", "Weight"),
        rows,
        List.of(),
        null,
        false);
  }

  private static String text(Object value) {
    return new Figure("", value).text();
  }

  private static String settings(Map<String, String> parameters) {
    boolean exact = "0".equals(parameters.get("samples"));
    return parameters.entrySet().stream()
        .filter(entry -> !exact || !List.of("samples", "seed").contains(entry.getKey()))
        .map(
            entry ->
                entry.getKey().replace('-', ' ')
                    + switch (entry.getValue()) {
                      case "true" -> "";
                      case "false" -> " off";
                      default -> " " + entry.getValue();
                    })
        .collect(Collectors.joining(", "));
  }
}
