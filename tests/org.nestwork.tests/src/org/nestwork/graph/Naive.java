package org.nestwork.graph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The definitions, written out on dense matrices with no thought of speed. */
final class Naive {
  final int size;
  final double[][] strength;
  final double[][] distance;
  private final Graph graph;
  private final double[][] length;

  Naive(Graph graph) {
    this.graph = graph;
    size = graph.nodeCount();
    strength = new double[size][size];
    length = new double[size][size];
    Arrays.stream(length).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    for (int e = 0; e < graph.edgeCount(); e++) {
      add(graph.source(e), graph.target(e), graph.weight(e));
      if (!graph.isDirected() && graph.source(e) != graph.target(e)) {
        add(graph.target(e), graph.source(e), graph.weight(e));
      }
    }
    distance = Arrays.stream(length).map(double[]::clone).toArray(double[][]::new);
    nodes().forEach(v -> distance[v][v] = 0);
    for (int via = 0; via < size; via++) {
      for (double[] from : distance) {
        for (int to = 0; to < size; to++) {
          from[to] = Math.min(from[to], from[via] + distance[via][to]);
        }
      }
    }
  }

  private void add(int from, int to, double weight) {
    strength[from][to] = graph.isWeighted() ? strength[from][to] + weight : 1;
    length[from][to] = Math.min(length[from][to], weight);
  }

  IntStream nodes() {
    return IntStream.range(0, size);
  }

  double[] each(IntToDoubleFunction value) {
    return nodes().mapToDouble(value).toArray();
  }

  IntStream out(int v) {
    return nodes().filter(w -> strength[v][w] > 0);
  }

  IntStream in(int v) {
    return nodes().filter(u -> strength[u][v] > 0);
  }

  IntStream commonSuccessors(int u, int v) {
    return out(u).filter(x -> strength[v][x] > 0);
  }

  double[] betweenness() {
    double[][] paths = nodes().mapToObj(this::pathCounts).toArray(double[][]::new);
    return each(
        v -> {
          double sum = 0;
          for (int s = 0; s < size; s++) {
            for (int t = 0; t < size; t++) {
              if (s != v
                  && t != v
                  && paths[s][t] > 0
                  && distance[s][v] + distance[v][t] == distance[s][t]) {
                sum += paths[s][v] * paths[v][t] / paths[s][t];
              }
            }
          }
          return graph.isDirected() ? sum : sum / 2;
        });
  }

  private double[] pathCounts(int s) {
    double[] paths = new double[size];
    nodes()
        .boxed()
        .sorted(Comparator.comparingDouble(t -> distance[s][t]))
        .forEach(
            t ->
                paths[t] =
                    t == s
                        ? 1
                        : in(t)
                            .filter(u -> distance[s][u] + length[u][t] == distance[s][t])
                            .mapToDouble(u -> paths[u])
                            .sum());
    return paths;
  }

  double closeness(int v) {
    double[] from = nodes().mapToDouble(u -> distance[u][v]).filter(Double::isFinite).toArray();
    return from.length == 1
        ? 0
        : Math.pow(from.length - 1, 2) / Arrays.stream(from).sum() / (size - 1);
  }

  double clustering(int v) {
    double heaviest = Arrays.stream(strength).flatMapToDouble(Arrays::stream).max().orElse(1);
    double walks = 0;
    for (int j = 0; j < size; j++) {
      for (int k = 0; k < size; k++) {
        walks += tie(v, j, heaviest) * tie(j, k, heaviest) * tie(k, v, heaviest);
      }
    }
    double degree = IntStream.concat(out(v), in(v)).filter(w -> w != v).count();
    double mutual = out(v).filter(w -> w != v && strength[w][v] > 0).count();
    return walks > 0 ? walks / (2 * (degree * (degree - 1) - 2 * mutual)) : 0;
  }

  private double tie(int a, int b, double heaviest) {
    return a == b ? 0 : Math.cbrt(strength[a][b] / heaviest) + Math.cbrt(strength[b][a] / heaviest);
  }

  double redundancy(int v) {
    return out(v)
        .boxed()
        .flatMapToDouble(
            u ->
                out(v)
                    .filter(w -> w > u)
                    .mapToDouble(w -> commonSuccessors(u, w).anyMatch(x -> x != v) ? 1 : 0))
        .average()
        .orElse(Double.NaN);
  }

  double robinsAlexander() {
    double squares = 0;
    double paths = 0;
    for (int v : nodes().toArray()) {
      for (int u : out(v).toArray()) {
        squares +=
            out(v)
                .filter(w -> w > u)
                .flatMap(w -> commonSuccessors(u, w))
                .filter(x -> x != v)
                .count();
        paths +=
            out(u).filter(w -> w != v).flatMap(this::out).filter(x -> x != v && x != u).count();
      }
    }
    return size < 4 || graph.edgeCount() < 3 || paths == 0 ? 0 : 2 * squares / paths;
  }

  double[] spectralBipartivity() {
    return each(
        v -> {
          double[] term = each(w -> w == v ? 1 : 0);
          double[] sums = {1, 0};
          for (int k = 1; k < 200; k++) {
            double[] next = new double[size];
            for (int i = 0; i < size * size; i++) {
              next[i % size] += term[i / size] * strength[i / size][i % size] / k;
            }
            term = next;
            sums[k % 2] += term[v];
          }
          return sums[0] / (sums[0] + sums[1]);
        });
  }
}
