package org.nestwork.scene.live;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.repertory.Category;

/** The nested hierarchy as a tree. A part appears under each of its wholes, and cycles are cut. */
public final class Hierarchy {
  private static final List<String> LARGEST_FIRST =
      Stream.of(Category.values()).map(Category::label).toList();

  private final Snapshot snapshot;
  private final Graph nesting;
  private final int[] rank;

  /** For each node, the whole by which it is first reached from a root; -1 for the roots. */
  private final int[] firstWhole;

  private final List<Branch> roots;

  /** One appearance of a node, known by the way to it. It is equal across edits. */
  public record Branch(Branch whole, String id) {
    /** Whether the node already occurs above this appearance. */
    public boolean closesCycle() {
      for (Branch above = whole; above != null; above = above.whole) {
        if (above.id.equals(id)) {
          return true;
        }
      }
      return false;
    }
  }

  public Hierarchy(Snapshot snapshot) {
    this.snapshot = snapshot;
    nesting = snapshot.nesting();
    int[] order = order(snapshot);
    rank = new int[order.length];
    IntStream.range(0, order.length).forEach(i -> rank[order[i]] = i);
    firstWhole = new int[order.length];
    BitSet reached = new BitSet();
    List<Integer> tops = new ArrayList<>();
    IntStream.of(order)
        .filter(node -> nesting.successors(node).length == 0)
        .forEach(node -> descend(node, reached, tops));
    // What is left lies on or under a cycle; climbing until a node repeats finds the cycle.
    for (int node : order) {
      BitSet climbed = new BitSet();
      int top = node;
      for (; !reached.get(node) && !climbed.get(top); top = nesting.successors(top)[0]) {
        climbed.set(top);
      }
      if (!reached.get(node)) {
        descend(top, reached, tops);
      }
    }
    roots = branches(null, tops.stream().mapToInt(Integer::intValue));
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public List<Branch> roots() {
    return roots;
  }

  public List<Branch> parts(Branch branch) {
    int node = node(branch);
    return node < 0 || nesting.degree(node) == 0 || branch.closesCycle()
        ? List.of()
        : branches(branch, IntStream.of(nesting.predecessors(node)).distinct());
  }

  /** The branch's node in the snapshot, or -1 if it has gone. */
  public int node(Branch branch) {
    return snapshot.indexOf(branch.id());
  }

  /** The first appearance of a node. */
  public Branch branchOf(int node) {
    Deque<Integer> way = new ArrayDeque<>();
    for (int step = node; step >= 0; step = firstWhole[step]) {
      way.push(step);
    }
    Branch branch = null;
    for (int step : way) {
      branch = new Branch(branch, snapshot.nodes().get(step).id());
    }
    return branch;
  }

  private void descend(int root, BitSet reached, List<Integer> tops) {
    tops.add(root);
    reached.set(root);
    firstWhole[root] = -1;
    for (Deque<Integer> open = new ArrayDeque<>(List.of(root)); !open.isEmpty(); ) {
      int whole = open.remove();
      for (int part : nesting.predecessors(whole)) {
        if (!reached.get(part)) {
          reached.set(part);
          firstWhole[part] = whole;
          open.add(part);
        }
      }
    }
  }

  private List<Branch> branches(Branch whole, IntStream nodes) {
    return nodes
        .boxed()
        .sorted(Comparator.comparingInt(node -> rank[node]))
        .map(node -> new Branch(whole, snapshot.nodes().get(node).id()))
        .toList();
  }

  /** Shows before containers before pieces before dances, other kinds by name, each from A to Z. */
  private static int[] order(Snapshot snapshot) {
    String[] keys =
        snapshot.nodes().stream()
            .map(
                node -> {
                  int category = LARGEST_FIRST.indexOf(node.group());
                  return (category < 0 ? "~" + node.kind() : category)
                      + "\0"
                      + Words.folded(node.label());
                })
            .toArray(String[]::new);
    return IntStream.range(0, keys.length)
        .boxed()
        .sorted(Comparator.comparing(node -> keys[node]))
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
