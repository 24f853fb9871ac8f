package org.nestwork.ui.tests;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.views.IViewDescriptor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.model.Link;
import org.nestwork.model.Network;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.ui.NetworkEditor;

/** A closed network leaves memory, whichever views have shown it. */
class ClosingTest {
  @AfterEach
  void restore() {
    Bench.closeAll();
    Bench.page().resetPerspective();
    Bench.pump();
  }

  @ParameterizedTest
  @ValueSource(strings = {"samples/wiki.json", "samples/repertory.xlsx"})
  void nothingKeepsAClosedNetwork(String sample) {
    Reference<Network> network = useEveryView(sample);
    Bench.closeAll();
    Bench.settle(Bench.open(Bench.project("samples/blog")));
    Bench.until(
        "the closed network is collected",
        () -> {
          System.gc();
          return network.refersTo(null);
        });
  }

  private static Reference<Network> useEveryView(String sample) {
    NetworkEditor editor = Bench.open(Bench.project(sample));
    Network network = editor.document().network();
    editor.execute(ViewEdits.save(network, "Everything"));
    Link link = network.getLinks().get(0);
    editor.select(List.of(link.getSource(), link.getTarget()), true);
    AnalysisTest.choose(dialog -> {}, "Shortest Path…");
    Stream.concat(
            Stream.of(IPageLayout.ID_PROP_SHEET, IPageLayout.ID_OUTLINE),
            Stream.of(PlatformUI.getWorkbench().getViewRegistry().getViews())
                .map(IViewDescriptor::getId)
                .filter(id -> id.startsWith("org.nestwork.")))
        .forEach(
            id -> {
              Bench.showView(id);
              Bench.settle(editor);
            });
    return new WeakReference<>(network);
  }
}
