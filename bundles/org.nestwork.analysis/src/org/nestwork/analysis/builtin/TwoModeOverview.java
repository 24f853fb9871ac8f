package org.nestwork.analysis.builtin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.nestwork.analysis.Figure;
import org.nestwork.analysis.Measure;
import org.nestwork.analysis.Scores;
import org.nestwork.analysis.Subject;
import org.nestwork.analysis.run.PreparedSubject;
import org.nestwork.analysis.run.SideChoice;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Options;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.onemode.Degrees;
import org.nestwork.graph.twomode.Matching;
import org.nestwork.graph.twomode.Sides;
import org.nestwork.graph.twomode.TwoModeClustering;

/** Whether a network has two sides, and the figures that describe them. */
public final class TwoModeOverview implements Measure {
  @Override
  public Scores take(Subject subject, Options options, Progress progress) {
    PreparedSubject prepared = (PreparedSubject) subject;
    Graph graph = subject.graph();
    Optional<int[]> oddCycle = Sides.oddCycle(graph);
    List<Figure> figures = new ArrayList<>();
    figures.add(new Figure("Has two sides (bipartite)", oddCycle.isEmpty() ? "yes" : "no"));
    oddCycle.ifPresent(
        cycle ->
            figures.add(
                new Figure(
                    "A ring of odd length",
                    SideChoice.cycle(subject.snapshot(), cycle),
                    Arrays.stream(cycle).boxed().toList())));
    double[] clustering =
        oddCycle.isEmpty()
            ? TwoModeClustering.of(graph, TwoModeClustering.Mode.DOT, progress.part(0, 0.5))
            : null;
    if (oddCycle.isEmpty() || prepared.isSideGiven()) {
      addSides(prepared, graph, clustering, figures);
    }
    if (oddCycle.isEmpty()) {
      figures.add(new Figure("Average clustering", MeasureFamily.mean(clustering).value()));
      figures.add(
          new Figure(
              "Pairs in a maximum matching",
              Matching.maximum(graph, progress.part(0.5, 0.6)).size()));
    }
    figures.add(
        new Figure(
            "Robins–Alexander clustering",
            TwoModeClustering.robinsAlexander(graph, progress.part(0.6, 1))));
    return Scores.overview(figures, new int[0]);
  }

  private static void addSides(
      PreparedSubject subject, Graph graph, double[] clustering, List<Figure> figures) {
    BitSet side;
    try {
      side = subject.side();
    } catch (NestworkException undecided) {
      if (subject.isSideGiven()) {
        throw undecided;
      }
      subject.remark(undecided.getMessage());
      return;
    }
    String name = subject.used().side() == null ? "first side" : subject.used().side();
    figures.add(
        new Figure(
            "Every link joins " + name + " to the other side",
            Sides.isSide(graph, side) ? "yes" : "no"));
    figures.add(new Figure("Density", Sides.density(graph, side)));
    double[] degrees = Degrees.total(subject.linksOnce());
    for (BitSet nodes : List.of(side, Sides.other(graph, side))) {
      String of = " (" + (nodes == side ? name : "other side") + ")";
      figures.add(new Figure("Nodes" + of, nodes.cardinality(), nodes.stream().boxed().toList()));
      figures.add(new Figure("Average degree" + of, TwoModeClustering.average(degrees, nodes)));
      if (clustering != null) {
        figures.add(
            new Figure("Average clustering" + of, TwoModeClustering.average(clustering, nodes)));
      }
    }
  }
}
