package org.nestwork.layout.force;

import java.util.Arrays;

/**
 * A Barnes-Hut tree in flat arrays. Cells stand in depth-first order, so a cell's first child is
 * the next cell, and the bodies of each cell stand side by side.
 */
final class QuadTree {
  private static final int LEAF_BODIES = 12;
  private static final int MAX_DEPTH = 48;

  /** The node behind each body. Kept between builds, when it is already nearly in order. */
  final int[] node;

  final double[] bodyX;
  final double[] bodyY;
  final double[] bodyMass;
  final int[] firstBody;
  final int[] endBody;

  /** The first cell that is not inside this one; the next cell if this one is a leaf. */
  final int[] after;

  final double[] cellX;
  final double[] cellY;
  final double[] cellMass;

  /** The square of the longer side of the box round the cell's bodies. */
  final double[] widthSquared;

  final int[] leaves;
  int leafCount;
  int cellCount;

  QuadTree(int size) {
    node = new int[size];
    Arrays.setAll(node, v -> v);
    bodyX = new double[size];
    bodyY = new double[size];
    bodyMass = new double[size];
    leaves = new int[size];
    // Boxes are tight, so every inner cell has at least two children.
    int cells = 2 * size;
    firstBody = new int[cells];
    endBody = new int[cells];
    after = new int[cells];
    cellX = new double[cells];
    cellY = new double[cells];
    cellMass = new double[cells];
    widthSquared = new double[cells];
  }

  void build(double[] x, double[] y, double[] mass) {
    for (int i = 0; i < node.length; i++) {
      bodyX[i] = x[node[i]];
      bodyY[i] = y[node[i]];
      bodyMass[i] = mass[node[i]];
    }
    cellCount = 0;
    leafCount = 0;
    addCell(0, node.length, 0);
  }

  /** The smallest box round a range of bodies. */
  record Box(double left, double top, double right, double bottom) {
    double distanceSquared(double x, double y) {
      double dx = x < left ? left - x : x > right ? x - right : 0;
      double dy = y < top ? top - y : y > bottom ? y - bottom : 0;
      return dx * dx + dy * dy;
    }
  }

  Box box(int from, int to) {
    double left = bodyX[from];
    double right = left;
    double top = bodyY[from];
    double bottom = top;
    for (int i = from + 1; i < to; i++) {
      left = bodyX[i] < left ? bodyX[i] : left;
      right = bodyX[i] > right ? bodyX[i] : right;
      top = bodyY[i] < top ? bodyY[i] : top;
      bottom = bodyY[i] > bottom ? bodyY[i] : bottom;
    }
    return new Box(left, top, right, bottom);
  }

  private void addCell(int from, int to, int depth) {
    if (from == to) {
      return;
    }
    int cell = cellCount++;
    firstBody[cell] = from;
    endBody[cell] = to;
    weigh(cell);
    Box box = box(from, to);
    double width = Math.max(box.right - box.left, box.bottom - box.top);
    widthSquared[cell] = width * width;
    if (to - from <= LEAF_BODIES || depth == MAX_DEPTH || !split(box, from, to, depth)) {
      leaves[leafCount++] = cell;
    }
    after[cell] = cellCount;
  }

  private boolean split(Box box, int from, int to, int depth) {
    double middleY = (box.top + box.bottom) / 2;
    int half = partition(bodyX, (box.left + box.right) / 2, from, to);
    int[] cuts = {
      from, partition(bodyY, middleY, from, half), half, partition(bodyY, middleY, half, to), to
    };
    for (int quarter = 0; quarter < 4; quarter++) {
      if (cuts[quarter + 1] - cuts[quarter] == to - from) {
        return false;
      }
    }
    for (int quarter = 0; quarter < 4; quarter++) {
      addCell(cuts[quarter], cuts[quarter + 1], depth + 1);
    }
    return true;
  }

  private void weigh(int cell) {
    double mass = 0;
    double sumX = 0;
    double sumY = 0;
    for (int i = firstBody[cell]; i < endBody[cell]; i++) {
      mass += bodyMass[i];
      sumX += bodyMass[i] * bodyX[i];
      sumY += bodyMass[i] * bodyY[i];
    }
    cellMass[cell] = mass;
    cellX[cell] = sumX / mass;
    cellY[cell] = sumY / mass;
  }

  private int partition(double[] coordinate, double middle, int from, int to) {
    int low = from;
    int high = to - 1;
    while (low <= high) {
      if (coordinate[low] < middle) {
        low++;
      } else if (coordinate[high] >= middle) {
        high--;
      } else {
        swap(bodyX, low, high);
        swap(bodyY, low, high);
        swap(bodyMass, low, high);
        int other = node[low];
        node[low++] = node[high];
        node[high--] = other;
      }
    }
    return low;
  }

  private static void swap(double[] values, int a, int b) {
    double kept = values[a];
    values[a] = values[b];
    values[b] = kept;
  }
}
