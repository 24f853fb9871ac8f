package org.nestwork.ui.explore;

import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.nestwork.explore.Histogram;
import org.nestwork.scene.Colors;
import org.nestwork.scene.Range;
import org.nestwork.scene.Theme;
import org.nestwork.ui.widgets.Looks;

/** Bars over which the user drags a range. */
final class HistogramChart {
  private static final int PADDING = 6;

  private final Canvas canvas;
  private Histogram histogram = new Histogram(0, 1, true, new int[0], 0);
  private int first;
  private int last;
  private int pressed = -1;

  /** Receives a range; an end that is NaN is open. */
  interface RangeListener {
    void chosen(double min, double max);
  }

  HistogramChart(Composite parent, RangeListener listener) {
    canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
    Looks.keepOwnColors(canvas);
    canvas.setFont(Looks.font(canvas, SWT.NORMAL, -2));
    canvas.setToolTipText("Drag over the bars to keep a range");
    canvas.addListener(SWT.Paint, event -> paint(event.gc));
    canvas.addListener(
        SWT.MouseDown,
        event -> {
          pressed = histogram.counts().length == 0 ? -1 : binAt(event.x);
          stretch(event);
        });
    canvas.addListener(SWT.MouseMove, this::stretch);
    canvas.addListener(
        SWT.MouseUp,
        event -> {
          if (pressed >= 0) {
            pressed = -1;
            listener.chosen(
                first == 0 ? Double.NaN : histogram.low(first),
                last == histogram.counts().length - 1 ? Double.NaN : histogram.high(last));
          }
        });
  }

  Control control() {
    return canvas;
  }

  void show(Histogram next, double min, double max) {
    histogram = next;
    first = Double.isNaN(min) ? 0 : next.binOf(min + next.width() / 1e6);
    last =
        Double.isNaN(max)
            ? next.counts().length - 1
            : next.binOf(next.whole() ? max : max - next.width() / 1e6);
    canvas.redraw();
  }

  private void stretch(Event event) {
    if (pressed >= 0) {
      first = Math.min(pressed, binAt(event.x));
      last = Math.max(pressed, binAt(event.x));
      canvas.redraw();
    }
  }

  private double barWidth() {
    return (canvas.getSize().x - 2.0 * PADDING) / Math.max(1, histogram.counts().length);
  }

  private int binAt(int x) {
    return (int) Math.max(0, Math.min(histogram.counts().length - 1, (x - PADDING) / barWidth()));
  }

  private void paint(GC gc) {
    Theme theme = Looks.theme();
    gc.setBackground(Looks.color(theme.panel()));
    gc.fillRectangle(canvas.getClientArea());
    gc.setForeground(Looks.color(theme.mutedText()));
    int[] counts = histogram.counts();
    int floor = canvas.getSize().y - gc.getFontMetrics().getHeight() - 2;
    int most = Math.max(1, IntStream.of(counts).max().orElse(1));
    int labelEnd = Integer.MIN_VALUE;
    for (int bin = 0; bin < counts.length; bin++) {
      int x = PADDING + (int) (bin * barWidth());
      int width = Math.max(1, PADDING + (int) ((bin + 1) * barWidth()) - x - 1);
      int height = counts[bin] == 0 ? 0 : Math.max(2, (floor - PADDING) * counts[bin] / most);
      gc.setBackground(
          Looks.color(
              Colors.mix(
                  theme.panel(), theme.accent(), bin >= first && bin <= last ? 0.75 : 0.18)));
      gc.fillRectangle(x, floor - height, width, height + 1);
      String label = Range.brief(histogram.low(bin));
      int labelWidth = gc.stringExtent(label).x;
      int labelX = x + Math.max(0, (width - labelWidth) / 2);
      if (labelX > labelEnd && labelX + labelWidth < canvas.getSize().x) {
        gc.drawString(label, labelX, floor + 2, true);
        labelEnd = labelX + labelWidth + 12;
      }
    }
  }
}
