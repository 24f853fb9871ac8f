package org.nestwork.ui.zest;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.zest.core.widgets.Graph;
import org.eclipse.zest.core.widgets.GraphConnection;
import org.eclipse.zest.core.widgets.GraphNode;
import org.eclipse.zest.layouts.LayoutAlgorithm;
import org.eclipse.zest.layouts.algorithms.RadialLayoutAlgorithm;
import org.eclipse.zest.layouts.algorithms.SpringLayoutAlgorithm;
import org.eclipse.zest.layouts.algorithms.TreeLayoutAlgorithm;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Options;
import org.nestwork.core.Words;
import org.nestwork.layout.Layout;
import org.nestwork.layout.Stage;

/**
 * Runs one of Zest's layouts, named by the parameter: tree, radial or spring. They work on Zest's
 * widgets only, so they run on the UI thread in a window that is never shown, and are kept small.
 */
public final class ZestLayout implements Layout, IExecutableExtension {
  private static final int MOST_SPRUNG = 500;
  private static final int MOST_IN_A_TREE = 3_000;
  private static final int SPRING_STEPS = 400;
  private static final Dimension TREE_CELL = new Dimension(260, 34);
  private static final double SIDE_PER_ROOT_OF_NODES = 140;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  private String kind;

  @Override
  public void setInitializationData(
      IConfigurationElement element, String attribute, Object parameter) {
    kind = (String) parameter;
  }

  @Override
  public void place(Stage stage, Options options, IProgressMonitor monitor) {
    int most = isSpring() ? MOST_SPRUNG : MOST_IN_A_TREE;
    if (stage.x().length > most) {
      throw new NestworkException(
          "Zest's "
              + kind
              + " layout takes up to "
              + Words.count(most, "node")
              + ". Narrow the network, or choose another layout.");
    }
    SubMonitor.convert(monitor).checkCanceled();
    Display display = PlatformUI.getWorkbench().getDisplay();
    display.syncCall(
        () -> {
          Shell unseen = new Shell(display);
          try {
            arrange(stage, new Graph(unseen, SWT.NONE));
          } finally {
            unseen.dispose();
          }
          return null;
        });
  }

  private boolean isSpring() {
    return "spring".equals(kind);
  }

  private void arrange(Stage stage, Graph graph) {
    int count = stage.x().length;
    int side = (int) (SIDE_PER_ROOT_OF_NODES * Math.sqrt(count + 1));
    graph.setPreferredSize(side, side);
    List<GraphNode> nodes = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      GraphNode node = new GraphNode(graph, SWT.NONE);
      node.setSize(1, 1);
      // A fixed spiral to start from, since Zest's random start differs from run to run.
      double reach = side / 2.0 * Math.sqrt((i + 0.5) / count);
      node.setLocation(
          side / 2.0 + reach * Math.cos(i * GOLDEN_ANGLE),
          side / 2.0 + reach * Math.sin(i * GOLDEN_ANGLE));
      nodes.add(node);
    }
    connect(stage, graph, nodes);
    List<GraphNode> roots =
        nodes.stream().filter(node -> node.getTargetConnections().isEmpty()).toList();
    if ("radial".equals(kind) && roots.size() > 1) {
      // Zest would put all roots on the centre; under a common one they get a ring of their own.
      GraphNode centre = new GraphNode(graph, SWT.NONE);
      centre.setSize(1, 1);
      roots.forEach(root -> new GraphConnection(graph, SWT.NONE, centre, root).setDirected(true));
    }
    if (count > 1) {
      graph.setLayoutAlgorithm(algorithm(), false);
      graph.applyLayoutNow();
    }
    for (int i = 0; i < count; i++) {
      stage.x()[i] = nodes.get(i).getLocation().preciseX();
      stage.y()[i] = nodes.get(i).getLocation().preciseY();
    }
  }

  /** A tree grows along the hierarchy, from each whole to its parts, or else along all links. */
  private void connect(Stage stage, Graph graph, List<GraphNode> nodes) {
    boolean byHierarchy = !isSpring() && stage.nesting().edgeCount() > 0;
    org.nestwork.graph.Graph links = byHierarchy ? stage.nesting() : stage.graph();
    for (int link = 0; link < links.edgeCount(); link++) {
      GraphNode source = nodes.get(links.source(link));
      GraphNode target = nodes.get(links.target(link));
      if (source != target) {
        new GraphConnection(
                graph, SWT.NONE, byHierarchy ? target : source, byHierarchy ? source : target)
            .setDirected(links.isDirected());
      }
    }
  }

  private LayoutAlgorithm algorithm() {
    if (!isSpring()) {
      return "tree".equals(kind)
          ? new TreeLayoutAlgorithm(TreeLayoutAlgorithm.LEFT_RIGHT, TREE_CELL)
          : new RadialLayoutAlgorithm();
    }
    SpringLayoutAlgorithm spring = new SpringLayoutAlgorithm();
    spring.setRandom(false);
    spring.setIterations(SPRING_STEPS);
    return spring;
  }
}
