package org.nestwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.nestwork.analysis.run.DegreeBar;
import org.nestwork.analysis.run.Measurement;
import org.nestwork.analysis.run.Result;
import org.nestwork.analysis.run.Results;
import org.nestwork.analysis.run.Route;
import org.nestwork.analysis.run.Setup;
import org.nestwork.analysis.run.StoredMeasure;
import org.nestwork.core.Contribution;
import org.nestwork.core.NestworkException;
import org.nestwork.io.Check;
import org.nestwork.model.Network;
import org.nestwork.model.data.Field;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edits;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.scene.Scene;

class MeasurementTest {
  private static String measured(NetworkDocument document, String measure, Setup setup) {
    document.execute(
        Measurement.store(document.network(), List.of(Networks.take(document, measure, setup))));
    return Networks.values(document.snapshot(), measure);
  }

  private static String refusal(String links, String measure, Setup setup) {
    return assertThrows(
            NestworkException.class, () -> Networks.take(Networks.of(links), measure, setup))
        .getMessage();
  }

  @Test
  void allMeasuresLandInOneUndoableStep() {
    NetworkDocument document = Networks.of("A-x B-x B-y C-y");
    List<Measurement> all =
        Measure.POINT.all().stream()
            .map(measure -> Networks.take(document, measure.id(), Setup.PLAIN))
            .toList();
    document.execute(Measurement.store(document.network(), all));
    assertEquals(
        "A=0 x=0.5 B=0.6666666666666666 y=0.5 C=0",
        Networks.values(document.snapshot(), "betweenness"));
    assertEquals(
        "A=0.5 x=0.6666666666666666 B=1 y=0.6666666666666666 C=0.5",
        Networks.values(document.snapshot(), "two-mode-degree"));
    assertEquals(
        all.stream().filter(Measurement::hasValues).count(), StoredMeasure.in(document).size());
    document.commands().undo();
    assertEquals(List.of(), document.snapshot().nodeFields());
  }

  @Test
  void everyMeasureAnswersOrExplainsOnAnEmptyNetwork() {
    for (Contribution<Measure> measure : Measure.POINT.all()) {
      assertEquals(
          List.of(),
          Networks.take(NetworkDocument.empty(), measure.id(), Setup.PLAIN).scores().values(),
          measure.id());
    }
  }

  @Test
  void onlyWhatTheFilterLeavesIsMeasured() {
    NetworkDocument document = Networks.of("1-2 2-3 3-4");
    assertEquals("1=1 2=2 3=2 4=1", measured(document, "degree", Setup.PLAIN));
    document.execute(
        ViewEdits.filter(
            document.network(), "Narrow", filter -> filter.setQuery("id:(1 OR 2 OR 3)")));
    assertEquals("1=1 2=2 3=1 4=", measured(document, "degree", Setup.PLAIN));
    assertEquals(
        new StoredMeasure(
            "degree",
            "degree",
            Map.of(Measurement.FILTERED, "3 nodes and 2 links"),
            "Average: 1.33333.",
            false),
        StoredMeasure.in(document).get(0));
  }

  @Test
  void aMeasureIsStaleOnlyWhileSomethingItDependsOnHasChanged() {
    NetworkDocument document = Networks.of("1-2 2-3");
    Network network = document.network();
    measured(document, "degree", Setup.PLAIN);
    measured(document, "weighted-degree", Setup.PLAIN);
    Supplier<List<Boolean>> stale =
        () -> StoredMeasure.in(document).stream().map(StoredMeasure::stale).toList();
    document.execute(Edits.setField(network, List.of(network.getNodes().get(0)), "label", "One"));
    assertEquals(List.of(false, false), stale.get());
    document.execute(Edits.setField(network, List.of(network.getLinks().get(0)), "weight", 4.0));
    assertEquals(List.of(false, true), stale.get());
    document.execute(Edits.delete(network, List.of(network.getLinks().get(1))));
    assertEquals(List.of(true, true), stale.get());
    assertEquals(
        2,
        Check.findings(document, new NullProgressMonitor()).stream()
            .filter(finding -> finding.code().equals("stale-measure"))
            .count());
    document.commands().undo();
    assertEquals(List.of(false, true), stale.get());
    document.execute(StoredMeasure.in(document).get(1).remove(network));
    assertEquals(
        List.of("degree"), document.snapshot().nodeFields().stream().map(Field::name).toList());
  }

  @Test
  void ignoringDirectionJoinsALinkAndItsAnswer() {
    NetworkDocument document = Networks.of("1>2:3 2>1:2 2>3 2>3 3>3");
    assertEquals("1=2 2=4 3=4", measured(document, "degree", Setup.PLAIN));
    assertEquals("1=1 2=3 3=4", measured(document, "degree", new Setup(true, null, null)));
    assertEquals("1=5 2=7 3=4", measured(document, "degree", new Setup(true, "weight", null)));
  }

  @Test
  void aLinkWithoutDirectionAmongDirectedOnesRunsBothWays() {
    NetworkDocument document = Networks.of("1>2 3-2");
    assertEquals("1=0 2=0.5 3=0", measured(document, "betweenness", Setup.PLAIN));
    assertEquals("1=1 2=2 3=1", measured(document, "degree", Setup.PLAIN));
    assertEquals(
        Optional.of(new Route(List.of(0, 1, 2), List.of(0, 1), 2)),
        Route.find(document.snapshot(), 0, 2, Setup.PLAIN, remark -> {}));
    assertEquals(
        Optional.empty(), Route.find(document.snapshot(), 2, 0, Setup.PLAIN, remark -> {}));
  }

  @Test
  void undefinedValuesAreEmptyAndExplained() {
    NetworkDocument document = Networks.of("A-x A-y B-x B-y C-y");
    assertEquals(
        "A=1 x=1 y=0.3333333333333333 B=1 C=",
        measured(document, "two-mode-redundancy", Setup.PLAIN));
    assertEquals(
        List.of("It is left empty for 1 node: it takes at least two neighbours."),
        Networks.take(document, "two-mode-redundancy", Setup.PLAIN).remarks());
  }

  @Test
  void sidesAreAskedForRatherThanGuessed() {
    assertTrue(
        refusal("1-2 3-4 3-5", "two-mode-degree", Setup.PLAIN).endsWith("such as source, target."));
    NetworkDocument document = Networks.of("1-2 3-4 3-2 5-6");
    assertTrue(
        measured(document, "two-mode-degree", new Setup(false, null, "source"))
            .startsWith("1=0.333"));
    Network network = document.network();
    document.execute(
        Edits.setField(
            network, Stream.of(0, 2, 5).map(network.getNodes()::get).toList(), "type", "hero"));
    assertEquals(
        "type=hero",
        Networks.take(document, "two-mode-degree", Setup.PLAIN).parameters().get("side"));
  }

  @Test
  void refusalsNameTheCause() {
    assertTrue(
        refusal("1-2 2-3 3-1", "two-mode-clustering", Setup.PLAIN).contains("2 – 1 – 3 – 2"));
    assertTrue(
        refusal("1-2:0", "betweenness", new Setup(false, "weight", null))
            .startsWith("The link from \"1\" to \"2\" has the weight \"0\""));
    assertTrue(
        refusal("1-2", "degree", new Setup(false, "letters", null))
            .endsWith("choose one of weight."));
    assertTrue(
        refusal("1>2 2>3", "two-mode-degree", new Setup(false, null, "source"))
            .startsWith("\"2\" is both"));
  }

  @Test
  void resultsRankNodesAndListGroups() {
    NetworkDocument document = Networks.of("1-2 2-3 4-5");
    measured(document, "betweenness", Setup.PLAIN);
    measured(document, "components", Setup.PLAIN);
    List<Result> results = Results.in(document);
    assertEquals(
        new Result.Row("2", "0.166667", List.of(document.network().getNodes().get(1))),
        results.get(0).rows().get(0));
    assertEquals(
        List.of("1: 2, 1, 3", "2: 4, 5"),
        results.get(1).rows().stream().map(Result.Row::name).toList());
    assertTrue(results.get(1).explanation().endsWith("Components: 2."));
  }

  @Test
  void aLongTailOfDegreesIsChartedInDoublingRanges() {
    List<DegreeBar> bars = DegreeBar.of(Collections.nCopies(40, 1));
    assertEquals(
        List.of("0", "1", "2–3", "4–7", "8–15", "16–31", "32–39"),
        bars.stream().map(DegreeBar::label).toList());
    assertEquals(40, bars.stream().mapToInt(DegreeBar::nodes).sum());
  }

  @Test
  void cancellingGivesNoResult() {
    IProgressMonitor monitor = new NullProgressMonitor();
    monitor.setCanceled(true);
    Scene scene = Scene.of(Networks.of("1-2 2-3"));
    assertThrows(
        OperationCanceledException.class,
        () ->
            Measurement.take(
                Measure.POINT.get("closeness"), scene, Setup.PLAIN, Map.of(), monitor));
  }
}
