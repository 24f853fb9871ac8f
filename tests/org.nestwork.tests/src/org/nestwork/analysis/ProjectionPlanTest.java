package org.nestwork.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.nestwork.analysis.run.ProjectionMethod;
import org.nestwork.analysis.run.ProjectionPlan;
import org.nestwork.analysis.run.Setup;
import org.nestwork.core.Limits;
import org.nestwork.core.NestworkException;
import org.nestwork.io.Imports;
import org.nestwork.model.Network;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.Edits;
import org.nestwork.tests.TestFiles;

class ProjectionPlanTest {
  private final List<String> remarks = new ArrayList<>();

  private Snapshot project(
      NetworkDocument document, String side, ProjectionMethod method, Limits limits) {
    ProjectionPlan plan = new ProjectionPlan(new Setup(false, null, side), method, 0, true);
    return new NetworkDocument(
            plan.project(
                document, document.snapshot(), limits, remarks::add, new NullProgressMonitor()),
            null)
        .snapshot();
  }

  private String singers(String links, ProjectionMethod method) {
    Snapshot made = project(Networks.of(links), "singer", method, Limits.STANDARD);
    return made.links().stream()
        .map(
            link ->
                made.nodes().get(link.source()).label()
                    + (link.directed() ? ">" : "-")
                    + made.nodes().get(link.target()).label()
                    + ":"
                    + link.text("weight")
                    + "("
                    + link.text("shared")
                    + ")")
        .collect(Collectors.joining(" "));
  }

  @Test
  void rowsOfATableGiveUndirectedLinksThatNameWhatIsShared() {
    assertEquals(
        "A-B:1(x) B-C:2(y; z)", singers("A>x B>x B>y C>y B>z C>z", ProjectionMethod.WEIGHTED));
    assertEquals("B-C:1(y) B-C:1(z)", singers("B>y C>y B>z C>z", ProjectionMethod.MULTI));
    assertEquals("A-B:6(x)", singers("A>x:2 B>x:3", ProjectionMethod.PRODUCT));
  }

  @Test
  void linksBothWaysGiveADirectedProjection() {
    assertEquals("A>B:1(x) C>B:1(x)", singers("A>x x>B C>x", ProjectionMethod.WEIGHTED));
  }

  @Test
  void linksWithinASideAreLeftOutWithARemark() {
    assertEquals("A-B:1(x)", singers("A>x B>x B>C", ProjectionMethod.WEIGHTED));
    assertEquals(List.of("The projection leaves out 1 link within one side."), remarks);
  }

  @Test
  void aPlaceholderJoinsTheSideThatItsLinksShow() {
    NetworkDocument document = Networks.of("1-x A-x");
    Network network = document.network();
    document.execute(Edits.setField(network, List.of(network.getNodes().get(0)), "missing", true));
    Snapshot made = project(document, "singer", ProjectionMethod.WEIGHTED, Limits.STANDARD);
    assertEquals("1=node A=singer", Networks.values(made, "kind"));
    assertEquals(1, made.links().size());
    assertTrue(remarks.get(0).startsWith("The side singer includes 1 node"));
  }

  @Test
  void aRefusalGivesSizeAndRemedyAndLeavesTheDocumentAlone() {
    NetworkDocument document = Networks.of("A-x B-x C-x A-y B-y");
    Limits limits = new Limits(Map.of("max-links", "2"));
    String message =
        assertThrows(
                NestworkException.class,
                () -> project(document, "singer", ProjectionMethod.WEIGHTED, limits))
            .getMessage();
    assertTrue(
        message.contains("3 links")
            && message.contains("--min-weight 2)")
            && message.contains("max-links"),
        message);
    assertEquals(
        3, project(document, "singer", ProjectionMethod.WEIGHTED, Limits.STANDARD).links().size());
    assertEquals(
        List.of(5, 5),
        List.of(document.network().getNodes().size(), document.network().getLinks().size()));
  }

  @Test
  void worksKeepTheCategoriesThatTheirLinksGaveThem() {
    NetworkDocument document =
        Imports.open(
            List.of(TestFiles.root().resolve("samples/repertory.xlsx").toString()),
            null,
            Map.of(),
            new NullProgressMonitor());
    Snapshot whole = document.snapshot();
    Snapshot made = project(document, "category=piece", ProjectionMethod.WEIGHTED, Limits.STANDARD);
    assertFalse(made.links().isEmpty());
    for (NodeData node : made.nodes()) {
      NodeData original = whole.nodes().get(whole.indexOf(node.id()));
      whole
          .nodeFields()
          .forEach(field -> assertEquals(original.text(field.name()), node.text(field.name())));
    }
  }
}
