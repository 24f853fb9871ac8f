package org.nestwork.explore;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.nestwork.scene.Colors;
import org.nestwork.scene.Emphasis;
import org.nestwork.scene.Look;
import org.nestwork.scene.Theme;
import org.nestwork.scene.Viewport;

/** Paints the cells of a {@link Matrix} into 0xRRGGBB pixels. */
public final class MatrixPicture {
  private static final double RULED_CELL = 7;

  private final int[] pixels;
  private final int width;
  private final double density;
  private final int head;
  private final Viewport view;

  /** The pixel at which each column or row begins, and after the last where that ends. */
  private int[] lefts;

  private int[] tops;

  /**
   * A picture {@code width} pixels wide.
   *
   * @param head the points that are left free for names, left of and above the cells
   * @param view maps columns and rows to points from the corner of the cells
   */
  public MatrixPicture(int[] pixels, int width, double density, int head, Viewport view) {
    this.pixels = pixels;
    this.width = width;
    this.density = density;
    this.head = head;
    this.view = view;
  }

  public void paint(Matrix matrix, Look look, Emphasis emphasis, Theme theme) {
    int rows = matrix.rows().length;
    int columns = matrix.columns().length;
    lefts = new int[columns + 1];
    Arrays.setAll(lefts, column -> device(view.pixelX(column)));
    tops = new int[rows + 1];
    Arrays.setAll(tops, row -> device(view.pixelY(row)));
    Arrays.fill(pixels, theme.background());
    fill(0, 0, columns, rows, Colors.mix(theme.background(), theme.text(), 0.05));
    int band = Colors.mix(theme.background(), theme.accent(), 0.2);
    forMarked(matrix.rows(), tops, emphasis, row -> fill(0, row, columns, 1, band));
    forMarked(matrix.columns(), lefts, emphasis, column -> fill(column, 0, 1, rows, band));
    int[] colors = new int[rows];
    Arrays.setAll(colors, row -> theme.link(look.colors()[matrix.rows()[row]]));
    for (int cell = 0; cell < matrix.cellLinks().length; cell++) {
      int row = matrix.cellRows()[cell];
      boolean selected = emphasis.selectedLinks().get(matrix.cellLinks()[cell]);
      fill(matrix.cellColumns()[cell], row, 1, 1, selected ? theme.text() : colors[row]);
    }
    if (view.scale() >= RULED_CELL) {
      IntStream.range(1, rows).forEach(row -> fill(0, row, columns, 0, theme.background()));
      IntStream.range(1, columns).forEach(column -> fill(column, 0, 0, rows, theme.background()));
    }
  }

  /** From afar, hundreds of rows share a line of pixels; one of them is enough. */
  private static void forMarked(int[] nodes, int[] starts, Emphasis emphasis, IntConsumer paint) {
    int paintedTo = Integer.MIN_VALUE;
    for (int i = 0; i < nodes.length; i++) {
      int end = Math.max(starts[i] + 1, starts[i + 1]);
      if (end > paintedTo
          && (nodes[i] == emphasis.focus() || emphasis.selectedNodes().get(nodes[i]))) {
        paint.accept(i);
        paintedTo = end;
      }
    }
  }

  /** Fills a block of cells, at least one pixel each way. */
  private void fill(int column, int row, int columns, int rows, int color) {
    int corner = device(0);
    int right = Math.min(width, Math.max(lefts[column] + 1, lefts[column + columns]));
    int bottom = Math.min(pixels.length / width, Math.max(tops[row] + 1, tops[row + rows]));
    int left = Math.max(lefts[column], corner);
    for (int y = Math.max(tops[row], corner); y < bottom && left < right; y++) {
      Arrays.fill(pixels, y * width + left, y * width + right, color);
    }
  }

  private int device(double point) {
    return (int) Math.floor((head + point) * density);
  }
}
