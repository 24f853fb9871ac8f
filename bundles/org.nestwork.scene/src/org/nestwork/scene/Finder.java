package org.nestwork.scene;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.nestwork.core.Words;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;

/** Finds nodes by title or alias as the user types, whatever the case and accents. */
public final class Finder {
  private static final int NO_MATCH = Integer.MAX_VALUE;

  private final Snapshot snapshot;
  private final String[][] folded;

  /**
   * A node that matches.
   *
   * @param alias the alias that matched, or null where the title did
   */
  public record Hit(int node, String alias) {}

  public Finder(Snapshot snapshot) {
    this.snapshot = snapshot;
    folded = new String[snapshot.nodes().size()][];
    Arrays.setAll(
        folded,
        node -> {
          NodeData data = snapshot.nodes().get(node);
          List<String> aliases = data.aliases();
          String[] names = new String[aliases.size() + 1];
          Arrays.setAll(names, i -> Words.folded(i == 0 ? data.label() : aliases.get(i - 1)));
          return names;
        });
  }

  /** Whole names come first, then beginnings, then beginnings of words; shorter before longer. */
  public List<Hit> find(String text, int most) {
    String wanted = Words.folded(text.strip());
    if (wanted.isEmpty()) {
      return List.of();
    }
    String[] words = wanted.split("\\s+");
    record Ranked(long rank, int node, int name) {}

    PriorityQueue<Ranked> best =
        new PriorityQueue<>(
            Comparator.comparingLong(Ranked::rank).thenComparingInt(Ranked::node).reversed());
    for (int node = 0; node < folded.length; node++) {
      Ranked top = null;
      for (int name = 0; name < folded[node].length; name++) {
        int closeness = closeness(folded[node][name], wanted, words);
        long rank =
            (2L * closeness + Math.min(name, 1)) * 1_000
                + Math.min(folded[node][name].length(), 999);
        if (closeness != NO_MATCH && (top == null || rank < top.rank())) {
          top = new Ranked(rank, node, name);
        }
      }
      if (top != null && (best.size() < most || top.rank() < best.peek().rank())) {
        best.add(top);
        if (best.size() > most) {
          best.remove();
        }
      }
    }
    return best.stream()
        .sorted(best.comparator().reversed())
        .map(
            hit ->
                new Hit(
                    hit.node(),
                    hit.name() == 0
                        ? null
                        : snapshot.nodes().get(hit.node()).aliases().get(hit.name() - 1)))
        .toList();
  }

  private static int closeness(String name, String wanted, String[] words) {
    int at = name.indexOf(wanted);
    if (at == 0) {
      return name.length() == wanted.length() ? 0 : 1;
    }
    if (at > 0) {
      return Character.isLetterOrDigit(name.charAt(at - 1)) ? 3 : 2;
    }
    return words.length > 1 && Stream.of(words).allMatch(name::contains) ? 4 : NO_MATCH;
  }
}
