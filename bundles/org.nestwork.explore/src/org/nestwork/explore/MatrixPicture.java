package org.nestwork.explore;

import java.util.Arrays;
import java.util.function.IntPredicate;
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
    Arrays.fill(pixels, theme.background());
    fill(0, 0, columns, rows, Colors.mix(theme.background(), theme.text(), 0.05));
    int band = Colors.mix(theme.background(), theme.accent(), 0.2);
    IntPredicate marked = node -> node == emphasis.focus() || emphasis.selectedNodes().get(node);
    IntStream.range(0, rows)
        .filter(row -> marked.test(matrix.rows()[row]))
        .forEach(row -> fill(0, row, columns, 1, band));
    IntStream.range(0, columns)
        .filter(column -> marked.test(matrix.columns()[column]))
        .forEach(column -> fill(column, 0, 1, rows, band));
    for (int cell = 0; cell < matrix.cellLinks().length; cell++) {
      int row = matrix.cellRows()[cell];
      boolean selected = emphasis.selectedLinks().get(matrix.cellLinks()[cell]);
      fill(
          matrix.cellColumns()[cell],
          row,
          1,
          1,
          selected ? theme.text() : theme.link(look.colors()[matrix.rows()[row]]));
    }
    if (view.scale() >= RULED_CELL) {
      IntStream.range(1, rows).forEach(row -> fill(0, row, columns, 0, theme.background()));
      IntStream.range(1, columns).forEach(column -> fill(column, 0, 0, rows, theme.background()));
    }
  }

  /** Fills a block of cells, at least one pixel each way. */
  private void fill(int column, int row, int columns, int rows, int color) {
    int left = device(view.pixelX(column));
    int top = device(view.pixelY(row));
    int right = Math.min(width, Math.max(left + 1, device(view.pixelX(column + columns))));
    int bottom =
        Math.min(pixels.length / width, Math.max(top + 1, device(view.pixelY(row + rows))));
    left = Math.max(left, device(0));
    for (int y = Math.max(top, device(0)); y < bottom && left < right; y++) {
      Arrays.fill(pixels, y * width + left, y * width + right, color);
    }
  }

  private int device(double point) {
    return (int) Math.floor((head + point) * density);
  }
}
