package org.nestwork.graph.onemode;

import java.util.Arrays;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Progress;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.Weights;

/**
 * The clustering coefficient: the share of a node's possible triangles that exist (Watts and
 * Strogatz 1998; directed, Fagiolo 2007). With weights, which must not be negative, a triangle
 * counts as the geometric mean of its three, over the largest weight (Onnela and others 2005).
 *
 * <p>Self-loops are ignored and parallel edges count as one, with the sum of their weights. Takes
 * O(m√m) time.
 */
public final class Clustering {
  private Clustering() {}

  /** The value for each node; 0 for one with fewer than two neighbours. */
  public static double[] of(Graph graph, Progress progress) {
    Weights.requireNotNegative(graph);
    Adjacency withLoops = Adjacency.outgoing(graph, graph.isWeighted() ? Double::sum : Math::max);
    double heaviest = Arrays.stream(withLoops.weights()).max().orElse(0);
    Adjacency out = withLoops.withoutLoops();
    Adjacency in = out.reversed();
    Adjacency links = bothWays(out, heaviest);
    double[] triangles = triangles(links, progress);
    // An undirected graph is the directed one with each link both ways: the factors cancel.
    for (int v = 0; v < triangles.length; v++) {
      double degree = out.degree(v) + in.degree(v);
      double mutual = degree - links.degree(v);
      triangles[v] = triangles[v] == 0 ? 0 : triangles[v] / (degree * (degree - 1) - 2 * mutual);
    }
    return triangles;
  }

  private static Adjacency bothWays(Adjacency out, double heaviest) {
    int[] sources = new int[out.nodes().length];
    for (int v = 0; v < out.size(); v++) {
      Arrays.fill(sources, out.start()[v], out.start()[v + 1], v);
    }
    double[] roots =
        Arrays.stream(out.weights()).map(w -> w == 0 ? 0 : StrictMath.cbrt(w / heaviest)).toArray();
    return Adjacency.outgoing(
        Graph.of(out.size(), sources, out.nodes(), roots, false), Double::sum);
  }

  /** Finds each triangle once, from its node of lowest degree, so that hubs cost little. */
  private static double[] triangles(Adjacency links, Progress progress) {
    int[] order = links.byFallingDegree();
    Adjacency ranked = links.induced(order);
    int[] start = ranked.start();
    int[] nodes = ranked.nodes();
    double[] weightToCorner = new double[order.length];
    double[] sum = new double[order.length];
    for (int u = 0; u < order.length; u++) {
      progress.advance((double) u / order.length);
      for (int i = start[u]; i < start[u + 1] && nodes[i] < u; i++) {
        int v = nodes[i];
        for (int j = start[v]; j < start[v + 1] && nodes[j] < v; j++) {
          if (weightToCorner[nodes[j]] != 0) {
            double triangle = ranked.weight(i) * ranked.weight(j) * weightToCorner[nodes[j]];
            sum[order[u]] += triangle;
            sum[order[v]] += triangle;
            sum[order[nodes[j]]] += triangle;
          }
        }
        weightToCorner[v] = ranked.weight(i);
      }
      for (int i = start[u]; i < start[u + 1]; i++) {
        weightToCorner[nodes[i]] = 0;
      }
    }
    return sum;
  }
}
