package org.nestwork.graph.onemode;

import java.util.Arrays;
import org.nestwork.graph.internal.Adjacency;
import org.nestwork.graph.internal.WideSearch;

/**
 * One thread's searches for betweenness without weights, from eight sources at once.
 *
 * <p>Each node has eight values side by side, one for each source. A level's values are written
 * only when the whole level is done, so a node can add up all its neighbours without asking which
 * lie on shortest paths: the others still hold 0. That leaves the inner loop without a branch or a
 * store.
 */
final class WideBrandes {
  static final int WIDTH = 8;

  private final Core core;
  private final Adjacency in;
  private final WideSearch search;
  private final double[] paths;

  /** For each path that may enter a node, the dependency on it of the ends at and beyond it. */
  private final double[] demand;

  private final double[] levelSums;

  /** Each visit is a node, and the sources that reach it on one level as bits. */
  private final int[] visitNode;

  private final int[] visitSources;
  private final int[] levelStart;

  WideBrandes(Core core, Adjacency in) {
    this.core = core;
    this.in = in;
    search = new WideSearch(core.arcs(), in);
    paths = new double[WIDTH * in.size()];
    demand = new double[paths.length];
    levelSums = new double[paths.length];
    visitNode = new int[paths.length];
    visitSources = new int[paths.length];
    levelStart = new int[in.size() + 2];
  }

  /** Adds the dependencies of up to eight different sources to the sum. */
  void addDependencies(int[] sources, double[] sum) {
    int levels = findLevels(sources);
    double[] sourceEnds = new double[WIDTH];
    for (int lane = 0; lane < sources.length; lane++) {
      paths[WIDTH * sources[lane] + lane] = 1;
      sourceEnds[lane] = core.ends()[sources[lane]];
    }
    for (int level = 1; level < levels; level++) {
      sumLevel(level, in, paths);
      writePaths(level);
    }
    for (int level = levels - 1; level > 0; level--) {
      sumLevel(level, core.arcs(), demand);
      writeDemand(level, sourceEnds, sum);
    }
    clear(levelStart[levels]);
  }

  private void clear(int visits) {
    if (visits > in.size() / 2) {
      Arrays.fill(paths, 0);
      Arrays.fill(demand, 0);
      return;
    }
    for (int visit = 0; visit < visits; visit++) {
      int at = WIDTH * visitNode[visit];
      Arrays.fill(paths, at, at + WIDTH, 0);
      Arrays.fill(demand, at, at + WIDTH, 0);
    }
  }

  private int findLevels(int[] sources) {
    int levels = 0;
    int visits = 0;
    for (search.start(sources); search.frontierSize() > 0; search.advance()) {
      for (int i = 0; i < search.frontierSize(); i++) {
        visitNode[visits] = search.frontierNode(i);
        visitSources[visits++] = (int) search.searchesAt(search.frontierNode(i));
      }
      levelStart[++levels] = visits;
    }
    return levels;
  }

  private void sumLevel(int level, Adjacency rows, double[] values) {
    int[] start = rows.start();
    int[] nodes = rows.nodes();
    int into = 0;
    for (int visit = levelStart[level]; visit < levelStart[level + 1]; visit++) {
      double a = 0;
      double b = 0;
      double c = 0;
      double d = 0;
      double e = 0;
      double f = 0;
      double g = 0;
      double h = 0;
      int end = start[visitNode[visit] + 1];
      for (int i = start[visitNode[visit]]; i < end; i++) {
        int at = WIDTH * nodes[i];
        a += values[at];
        b += values[at + 1];
        c += values[at + 2];
        d += values[at + 3];
        e += values[at + 4];
        f += values[at + 5];
        g += values[at + 6];
        h += values[at + 7];
      }
      levelSums[into++] = a;
      levelSums[into++] = b;
      levelSums[into++] = c;
      levelSums[into++] = d;
      levelSums[into++] = e;
      levelSums[into++] = f;
      levelSums[into++] = g;
      levelSums[into++] = h;
    }
  }

  private void writePaths(int level) {
    int from = 0;
    for (int visit = levelStart[level]; visit < levelStart[level + 1]; visit++, from += WIDTH) {
      int v = visitNode[visit];
      double twins = core.twins()[v];
      for (int lanes = visitSources[visit]; lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        paths[WIDTH * v + lane] = twins * levelSums[from + lane];
      }
    }
  }

  private void writeDemand(int level, double[] sourceEnds, double[] sum) {
    int from = 0;
    for (int visit = levelStart[level]; visit < levelStart[level + 1]; visit++, from += WIDTH) {
      int v = visitNode[visit];
      double twins = core.twins()[v];
      double ends = core.ends()[v];
      double dependency = 0;
      for (int lanes = visitSources[visit]; lanes != 0; lanes &= lanes - 1) {
        int lane = Integer.numberOfTrailingZeros(lanes);
        double beyond = levelSums[from + lane];
        dependency += sourceEnds[lane] * paths[WIDTH * v + lane] * beyond;
        demand[WIDTH * v + lane] = twins * (ends / paths[WIDTH * v + lane] + beyond);
      }
      sum[v] += dependency;
    }
  }
}
