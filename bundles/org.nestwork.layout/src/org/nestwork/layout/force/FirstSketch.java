package org.nestwork.layout.force;

import java.util.Arrays;
import java.util.Random;
import org.nestwork.graph.Graph;
import org.nestwork.graph.Reach;
import org.nestwork.graph.internal.Adjacency;

/**
 * Starting positions that are already untangled: the largest part by pivot MDS (Brandes and Pich,
 * 2006), and the other parts round it. From random positions, chains and trees stay knotted.
 */
public final class FirstSketch {
  private static final int PIVOTS = 24;
  private static final int POWER_STEPS = 60;
  private static final double JITTER = 0.1;

  private FirstSketch() {}

  /** Overwrites all positions with a sketch of about the given radius round the origin. */
  public static void draw(Graph graph, double[] x, double[] y, double radius, long seed) {
    if (x.length == 0) {
      return;
    }
    Random random = new Random(seed);
    int[] component = Reach.components(graph);
    int[] main = Reach.largestComponent(graph).stream().toArray();
    double[][] columns =
        pivotDistances(Adjacency.outgoing(graph.undirected()).induced(main), random);
    centre(columns);
    double[][] axes = mainAxes(columns, random);
    double mainRadius = radius * Math.sqrt((double) main.length / x.length);
    spread(combine(columns, axes[0]), main, mainRadius, x);
    spread(combine(columns, axes[1]), main, mainRadius, y);
    double turn = Math.PI * (3 - Math.sqrt(5));
    int parts = Arrays.stream(component).max().orElse(0);
    for (int v = 0; v < x.length; v++) {
      if (component[v] > 0) {
        double distance = 1.5 * (mainRadius + (radius - mainRadius) * component[v] / parts);
        x[v] = distance * StrictMath.cos(turn * component[v]);
        y[v] = distance * StrictMath.sin(turn * component[v]);
      }
      x[v] += JITTER * radius * (random.nextDouble() - 0.5);
      y[v] += JITTER * radius * (random.nextDouble() - 0.5);
    }
  }

  /** The squared distances from a few random nodes to all nodes. */
  private static double[][] pivotDistances(Adjacency links, Random random) {
    int size = links.size();
    double[][] columns = new double[PIVOTS][size];
    int[] queue = new int[size];
    for (double[] distance : columns) {
      Arrays.fill(distance, -1);
      queue[0] = random.nextInt(size);
      distance[queue[0]] = 0;
      int tail = 1;
      for (int head = 0; head < tail; head++) {
        int v = queue[head];
        for (int i = links.start()[v]; i < links.start()[v + 1]; i++) {
          int w = links.nodes()[i];
          if (distance[w] < 0) {
            distance[w] = distance[v] + 1;
            queue[tail++] = w;
          }
        }
      }
      Arrays.setAll(distance, v -> distance[v] * distance[v]);
    }
    return columns;
  }

  private static void centre(double[][] columns) {
    double[] rowMean = new double[columns[0].length];
    for (double[] column : columns) {
      double mean = Arrays.stream(column).average().orElse(0);
      Arrays.setAll(column, v -> column[v] - mean);
      Arrays.setAll(rowMean, v -> rowMean[v] + column[v] / PIVOTS);
    }
    for (double[] column : columns) {
      Arrays.setAll(column, v -> column[v] - rowMean[v]);
    }
  }

  /** The two leading eigenvectors of the columns' inner products, by power iteration. */
  private static double[][] mainAxes(double[][] columns, Random random) {
    double[][] products = new double[PIVOTS][PIVOTS];
    for (int a = 0; a < PIVOTS; a++) {
      for (int b = 0; b <= a; b++) {
        products[a][b] = dot(columns[a], columns[b]);
        products[b][a] = products[a][b];
      }
    }
    double[][] axes = {new double[PIVOTS], new double[PIVOTS]};
    for (double[] axis : axes) {
      double[] vector = random.doubles(PIVOTS).toArray();
      for (int step = 0; step < POWER_STEPS; step++) {
        double[] next = combine(products, vector);
        double shared = dot(next, axes[0]);
        Arrays.setAll(next, i -> next[i] - shared * axes[0][i]);
        double length = Math.sqrt(dot(next, next)) + Double.MIN_NORMAL;
        Arrays.setAll(vector, i -> next[i] / length);
      }
      System.arraycopy(vector, 0, axis, 0, PIVOTS);
    }
    return axes;
  }

  private static void spread(double[] values, int[] nodes, double radius, double[] coordinate) {
    double deviation = Math.sqrt(dot(values, values) / values.length);
    for (int i = 0; i < nodes.length; i++) {
      coordinate[nodes[i]] = deviation > 0 ? values[i] / deviation * radius / 2 : 0;
    }
  }

  private static double[] combine(double[][] columns, double[] factors) {
    double[] sum = new double[columns[0].length];
    for (int c = 0; c < columns.length; c++) {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += factors[c] * columns[c][i];
      }
    }
    return sum;
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
