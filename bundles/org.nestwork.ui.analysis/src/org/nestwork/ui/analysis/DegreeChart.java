package org.nestwork.ui.analysis;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.nestwork.analysis.run.DegreeBar;
import org.nestwork.core.Words;
import org.nestwork.scene.Theme;
import org.nestwork.ui.widgets.Looks;

/** A bar chart of how many nodes have each degree. */
final class DegreeChart {
  private static final int MARGIN = 6;
  private static final int BAR_COLOR = 0x4477aa;

  private final Canvas canvas;
  private List<DegreeBar> bars = List.of();

  DegreeChart(Composite parent) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
    Looks.keepOwnColors(canvas);
    Looks.onThemeChange(canvas, canvas::redraw);
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseMove,
        event -> {
          int index = (int) Math.floor((event.x - MARGIN) / barWidth());
          canvas.setToolTipText(
              index >= 0 && index < bars.size() ? describe(bars.get(index)) : null);
        });
    canvas
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        bars.stream()
                            .map(DegreeChart::describe)
                            .collect(Collectors.joining("; "))));
  }

  Control control() {
    return canvas;
  }

  void show(List<Integer> degreeCounts) {
    bars = DegreeBar.of(degreeCounts);
    canvas.redraw();
  }

  private static String describe(DegreeBar bar) {
    return Words.count(bar.nodes(), "node") + " of degree " + bar.label();
  }

  private double barWidth() {
    return (canvas.getSize().x - 2.0 * MARGIN) / Math.max(1, bars.size());
  }

  private void paint(GC gc) {
    Theme theme = Looks.theme();
    Point size = canvas.getSize();
    gc.setBackground(Looks.color(theme.background()));
    gc.fillRectangle(0, 0, size.x, size.y);
    gc.setForeground(Looks.color(theme.mutedText()));
    gc.setBackground(Looks.color(BAR_COLOR));
    gc.drawString("Nodes of each degree", MARGIN, 2, true);
    int line = gc.getFontMetrics().getHeight();
    int base = size.y - line - 3;
    int room = Math.max(1, base - 2 * line - 4);
    int tallest = bars.stream().mapToInt(DegreeBar::nodes).max().orElse(1);
    double width = barWidth();
    boolean countsFit = gc.stringExtent(Integer.toString(tallest)).x + 2 < width;
    int labelsEnd = 0;
    for (int i = 0; i < bars.size(); i++) {
      DegreeBar bar = bars.get(i);
      int left = (int) (MARGIN + i * width);
      int middle = (int) (left + width / 2);
      int height = (int) Math.ceil((double) room * bar.nodes() / Math.max(1, tallest));
      gc.fillRectangle(left + 1, base - height, Math.max(1, (int) width - 2), height);
      String count = Integer.toString(bar.nodes());
      if (bar.nodes() > 0 && countsFit) {
        gc.drawString(count, middle - gc.stringExtent(count).x / 2, base - height - line, true);
      }
      int half = gc.stringExtent(bar.label()).x / 2;
      if (middle - half >= labelsEnd && middle + half <= size.x) {
        gc.drawString(bar.label(), middle - half, base + 2, true);
        labelsEnd = middle + half + MARGIN;
      }
    }
    gc.drawLine(MARGIN, base, size.x - MARGIN, base);
  }
}
