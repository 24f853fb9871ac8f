package org.nestwork.ui.tables;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.core.Contribution;
import org.nestwork.core.Finding;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Words;
import org.nestwork.io.Imported;
import org.nestwork.io.Importer;
import org.nestwork.io.Imports;
import org.nestwork.io.Input;
import org.nestwork.model.Link;
import org.nestwork.model.Network;
import org.nestwork.model.data.Kinds;

/**
 * What an import would give.
 *
 * @param directed "true" or "false" if all links agree; otherwise null
 * @param problem why it would be refused, or null
 */
record Outcome(String counts, List<Finding> findings, String directed, String problem) {
  private static final int MOST_KINDS_NAMED = 4;

  static Outcome of(Contribution<Importer> importer, Input input, IProgressMonitor monitor) {
    Imported imported;
    try {
      imported = Imports.read(importer, input, monitor);
    } catch (NestworkException e) {
      return new Outcome("", List.of(), null, e.getMessage());
    }
    Network network = imported.network();
    Map<String, Long> kinds =
        network.getNodes().stream()
            .collect(Collectors.groupingBy(Kinds::of, LinkedHashMap::new, Collectors.counting()));
    String ofKinds =
        kinds.size() < 2 || kinds.size() > MOST_KINDS_NAMED
            ? ""
            : kinds.entrySet().stream()
                .map(kind -> String.format(Locale.ROOT, "%,d %s", kind.getValue(), kind.getKey()))
                .collect(Collectors.joining(", ", " (", ")"));
    List<Boolean> directions =
        network.getLinks().stream().map(Link::isDirected).distinct().toList();
    return new Outcome(
        Words.count(network.getNodes().size(), "node")
            + ofKinds
            + " and "
            + Words.count(network.getLinks().size(), "link"),
        imported.report().findings().stream()
            .sorted(Comparator.comparing(Finding::severity))
            .toList(),
        directions.size() == 1 ? directions.get(0).toString() : null,
        null);
  }
}
