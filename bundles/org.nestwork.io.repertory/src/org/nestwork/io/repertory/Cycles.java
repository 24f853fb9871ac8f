package org.nestwork.io.repertory;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.nestwork.graph.Graph;

/** Finds the groups of nodes that reach one another (Kosaraju's method, without recursion). */
final class Cycles {
  private Cycles() {}

  /** Each group in ascending order; a single node counts if it links to itself. */
  static List<List<Integer>> in(Graph graph) {
    BitSet grouped = new BitSet();
    List<List<Integer>> cycles = new ArrayList<>();
    for (int start : lastFinishedFirst(graph)) {
      List<Integer> group = new ArrayList<>();
      boolean loop = false;
      if (!grouped.get(start)) {
        grouped.set(start);
        group.add(start);
      }
      for (int i = 0; i < group.size(); i++) {
        for (int next : graph.predecessors(group.get(i))) {
          loop |= next == start;
          if (!grouped.get(next)) {
            grouped.set(next);
            group.add(next);
          }
        }
      }
      if (loop) {
        cycles.add(group.stream().sorted().toList());
      }
    }
    cycles.sort(Comparator.comparing(cycle -> cycle.get(0)));
    return cycles;
  }

  private static Deque<Integer> lastFinishedFirst(Graph graph) {
    Deque<Integer> finished = new ArrayDeque<>();
    BitSet seen = new BitSet();
    // A node is pushed to be entered, and its complement to be finished.
    Deque<Integer> pending = new ArrayDeque<>();
    IntStream.range(0, graph.nodeCount()).forEach(pending::add);
    while (!pending.isEmpty()) {
      int node = pending.pop();
      if (node < 0) {
        finished.push(~node);
      } else if (!seen.get(node)) {
        seen.set(node);
        pending.push(~node);
        IntStream.of(graph.successors(node)).forEach(pending::push);
      }
    }
    return finished;
  }
}
