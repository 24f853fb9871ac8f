package org.nestwork.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.LongStream;
import org.nestwork.graph.Graph;

/** Chooses which labels a picture has room for, and where. No two overlap, and none is cut off. */
public final class Labels {
  private static final int CELL = 3;
  private static final double GAP = 3;
  private static final int SIDES = 4;
  private static final int TRIES_PER_LABEL = 12;

  /** The share of a node's radius that labels keep clear of. */
  private static final double CORE = 0.8;

  /** A label may lie over nodes smaller than this, in pixels. */
  private static final double SPECK = 3.5;

  /** By the identity of a look's radii, so that a job can rank before the UI thread asks. */
  private static final Map<double[], int[]> RANKINGS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Viewport viewport;
  private final int columns;
  private final BitSet underLabels = new BitSet();
  private final BitSet underNodes = new BitSet();

  /** A label's box in pixels. */
  public record Box(int node, double x, double y, double width, double height) {}

  /** The size in pixels of each node's label. */
  public interface Ruler {
    double width(int node);

    double height(int node);
  }

  /** Starts an empty picture. */
  public Labels(Viewport viewport) {
    this.viewport = viewport;
    columns = (int) viewport.width() / CELL + 1;
  }

  /** The nodes from the most important to the least: by size, then by number of links. */
  public static int[] byImportance(Scene scene) {
    int[] ranked = RANKINGS.get(scene.look().radii());
    if (ranked == null) {
      ranked = rank(scene.look().radii(), scene.snapshot().graph());
      RANKINGS.put(scene.look().radii(), ranked);
    }
    return ranked.clone();
  }

  private static int[] rank(double[] radii, Graph graph) {
    long[] keys = new long[radii.length];
    Arrays.setAll(
        keys,
        node ->
            -((long) (radii[node] * 64) << 46 | (long) Math.min(graph.degree(node), 0xffff) << 30)
                + node);
    Arrays.sort(keys);
    return LongStream.of(keys).mapToInt(key -> (int) (key & (1 << 30) - 1)).toArray();
  }

  /** Keeps labels out of an area, such as the legend's. */
  public void reserve(double x, double y, double width, double height) {
    mark(underLabels, x, y, width, height);
  }

  /**
   * Labels as many of the candidates as fit, first come first served. The first {@code insistent}
   * of them may cover other nodes if they must.
   */
  public List<Box> place(Scene scene, int[] candidates, Ruler ruler, int insistent, int most) {
    int[] visible =
        new int[Math.min(candidates.length, TRIES_PER_LABEL * Math.min(most, candidates.length))];
    int count = 0;
    for (int i = 0; i < candidates.length && count < visible.length; i++) {
      int node = candidates[i];
      double x = viewport.pixelX(scene.positions().x()[node]);
      double y = viewport.pixelY(scene.positions().y()[node]);
      if (isInside(x, y, 0, 0)) {
        visible[count++] = node;
        double radius = viewport.radius(scene.look().radii()[node]);
        if (radius > SPECK) {
          mark(
              underNodes,
              x - radius * CORE,
              y - radius * CORE,
              2 * radius * CORE,
              2 * radius * CORE);
        }
      }
    }
    List<Box> boxes = new ArrayList<>();
    for (int rank = 0; rank < count && boxes.size() < most; rank++) {
      int node = visible[rank];
      Box box =
          scene.look().labels()[node].isBlank()
              ? null
              : freeBox(scene, node, ruler, rank < insistent);
      if (box != null) {
        reserve(box.x() - GAP, box.y(), box.width() + 2 * GAP, box.height());
        boxes.add(box);
      }
    }
    return boxes;
  }

  private Box freeBox(Scene scene, int node, Ruler ruler, boolean insistent) {
    double x = viewport.pixelX(scene.positions().x()[node]);
    double y = viewport.pixelY(scene.positions().y()[node]);
    double reach = viewport.radius(scene.look().radii()[node]) + GAP;
    double height = ruler.height(node);
    // Measuring text is slow, and in a crowd there is seldom room for even one letter.
    return boxOf(node, x, y, reach, CELL, height, insistent) == null
        ? null
        : boxOf(node, x, y, reach, ruler.width(node), height, insistent);
  }

  private Box boxOf(
      int node, double x, double y, double reach, double width, double height, boolean insistent) {
    double[] lefts = {x + reach, x - reach - width, x - width / 2, x - width / 2};
    double[] tops = {y - height / 2, y - height / 2, y + reach - 1, y - reach - height + 1};
    Box overNodes = null;
    for (int side = 0; side < SIDES; side++) {
      if (isInside(lefts[side], tops[side], width, height)
          && isFree(underLabels, lefts[side], tops[side], width, height)) {
        Box box = new Box(node, lefts[side], tops[side], width, height);
        if (isFree(
            underNodes, box.x() + CELL, box.y() + CELL, width - 2 * CELL, height - 2 * CELL)) {
          return box;
        }
        overNodes = overNodes == null ? box : overNodes;
      }
    }
    return insistent ? overNodes : null;
  }

  private boolean isInside(double x, double y, double width, double height) {
    return x >= 0 && y >= 0 && x + width <= viewport.width() && y + height <= viewport.height();
  }

  private void mark(BitSet cells, double x, double y, double width, double height) {
    int from = column(x);
    int to = column(x + width);
    for (int row = row(y); row <= row(y + height); row++) {
      cells.set(row * columns + from, row * columns + to + 1);
    }
  }

  private boolean isFree(BitSet cells, double x, double y, double width, double height) {
    int from = column(x);
    int to = column(x + width);
    for (int row = row(y); row <= row(y + height); row++) {
      for (int column = from; column <= to; column++) {
        if (cells.get(row * columns + column)) {
          return false;
        }
      }
    }
    return true;
  }

  private int column(double x) {
    return (int) Math.max(0, Math.min(viewport.width(), x)) / CELL;
  }

  private int row(double y) {
    return (int) Math.max(0, Math.min(viewport.height(), y)) / CELL;
  }
}
