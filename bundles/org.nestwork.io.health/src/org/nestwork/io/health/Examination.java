package org.nestwork.io.health;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.nestwork.core.Finding;
import org.nestwork.core.Place;
import org.nestwork.core.Report;
import org.nestwork.core.Severity;
import org.nestwork.model.Element;
import org.nestwork.model.data.Origins;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;

/** One run of the health check: the network, and how its findings are graded and placed. */
final class Examination {
  /** The importers' option that lists the problems which are to fail {@code check --strict}. */
  private static final String OPTION = "warn-about";

  private final NetworkDocument document;
  private final Snapshot network;
  private final Report report;
  private final Set<String> warned = new HashSet<>(Set.of(Problem.BROKEN_LINK.code()));

  Examination(NetworkDocument document, Snapshot network, Report report) {
    this.document = document;
    this.network = network;
    this.report = report;
    List<String> known = Stream.of(Problem.values()).map(Problem::code).toList();
    List<String> chosen =
        document.read(
            model ->
                model.getSources().stream()
                    .flatMap(source -> source.getOptions().stream())
                    .filter(option -> OPTION.equals(option.getName()))
                    .flatMap(option -> Stream.of(option.getValue().split("[,\\s]+")))
                    .toList());
    for (String code : chosen) {
      if (!code.isEmpty() && !"all".equals(code) && !known.contains(code)) {
        report.error(
            "unknown-problem",
            null,
            "The option "
                + OPTION
                + " names \""
                + code
                + "\"; it takes all, or some of "
                + String.join(", ", known)
                + ".");
      }
      warned.addAll("all".equals(code) ? known : List.of(code));
    }
  }

  Snapshot network() {
    return network;
  }

  /** Whether the user has said that two nodes are not the same. */
  boolean keptApart(int one, int other) {
    List<String> ids = List.of(network.nodes().get(one).id(), network.nodes().get(other).id());
    return document.read(
        model ->
            model.getDecisions().stream()
                .anyMatch(
                    decision ->
                        !decision.isSame()
                            && ids.stream()
                                .allMatch(
                                    id ->
                                        id.equals(decision.getName())
                                            || id.equals(decision.getOther()))));
  }

  /** A node's label in quotes. */
  String name(int node) {
    return "“" + network.nodes().get(node).label() + "”";
  }

  /** The places in the source that state a node or a link. */
  List<Place> places(Element element) {
    return document.read(model -> element.getOrigins().stream().map(Origins::place).toList());
  }

  void found(Problem problem, int node, String message, List<String> suggestions) {
    found(
        problem,
        node,
        message,
        places(network.modelNode(node)).stream().findFirst().orElse(null),
        suggestions);
  }

  void found(Problem problem, int node, String message, Place place, List<String> suggestions) {
    Severity severity = warned.contains(problem.code()) ? Severity.WARNING : Severity.NOTE;
    report.add(
        new Finding(
            severity, problem.code(), message, place, network.nodes().get(node).id(), suggestions));
  }
}
