package org.nestwork.io.health;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.nestwork.core.Finding;
import org.nestwork.core.Report;
import org.nestwork.io.Check;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Origins;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;

/** Checks a network of pages as a site's owner would: its links, then its tags. */
public final class SiteHealth implements Check {
  @Override
  public void examine(NetworkDocument document, Report report, IProgressMonitor monitor) {
    Snapshot network = document.snapshot();
    if (isSite(network)) {
      SubMonitor progress = SubMonitor.convert(monitor, 2);
      Examination examination = new Examination(document, network, report);
      progress.split(1);
      new LinkHealth(examination).examine();
      progress.split(1);
      new TagHealth(examination).examine();
    }
  }

  /** The health report by kind of problem, with the broken links that the importers found. */
  public static Map<Problem, List<Finding>> byProblem(
      NetworkDocument document, IProgressMonitor monitor) {
    Report report = new Report();
    document.read(Origins::findings).forEach(report::add);
    new SiteHealth().examine(document, report, monitor);
    Map<Problem, List<Finding>> found = new EnumMap<>(Problem.class);
    for (Problem problem : Problem.values()) {
      found.put(
          problem,
          report.findings().stream()
              .filter(finding -> problem.code().equals(finding.code()))
              .toList());
    }
    return found;
  }

  /** Whether a network has pages to check. */
  public static boolean isSite(Snapshot network) {
    return network.nodes().stream().anyMatch(SiteHealth::isPage);
  }

  /** Whether readers see this node as a page: it exists and is not a wiki's hidden one. */
  static boolean isPage(NodeData node) {
    return Kinds.PAGE.equals(node.kind())
        && !node.missing()
        && !Boolean.TRUE.equals(node.get("hidden"));
  }
}
