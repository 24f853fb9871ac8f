package org.nestwork.ui.explore;

import java.util.BitSet;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.nestwork.explore.Matrix;
import org.nestwork.explore.MatrixPicture;
import org.nestwork.scene.Colors;
import org.nestwork.scene.Scene;
import org.nestwork.scene.Viewport;
import org.nestwork.ui.canvas.CanvasListener;
import org.nestwork.ui.widgets.Looks;
import org.nestwork.ui.widgets.PixelImage;

/** Shows the network as an adjacency or two-mode matrix. Drag to pan; the wheel zooms. */
public final class MatrixCanvas extends DrawnCanvas<Matrix> {
  /** The room for the names, left of and above the cells. */
  private static final int HEAD = 140;

  private static final double LARGEST_CELL = 24;
  private static final int DRAG_THRESHOLD = 4;

  private PixelImage image;
  private Matrix.Order order = Matrix.Order.COMMUNITY;
  private Combo orderChoice;

  /**
   * Maps columns and rows to pixels from the corner of the cells; null while everything is fitted.
   */
  private Viewport chosen;

  private Point pressed;
  private boolean dragged;
  private int[] pixels = new int[0];

  @Override
  public Composite create(Composite parent, CanvasListener listener) {
    Canvas canvas = createSurface(parent, SWT.NONE, listener);
    image = new PixelImage(canvas);
    canvas.setFont(Looks.font(canvas, SWT.NORMAL, -2));
    orderChoice = new Combo(canvas, SWT.READ_ONLY);
    orderChoice.setItems(
        Stream.of(Matrix.Order.values())
            .map(each -> "By " + each.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new));
    orderChoice.select(order.ordinal());
    orderChoice.setToolTipText("The order of rows and columns");
    orderChoice.setFont(canvas.getFont());
    orderChoice.setBounds(4, 4, HEAD - 8, orderChoice.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    orderChoice.addListener(
        SWT.Selection,
        event -> {
          order = Matrix.Order.values()[orderChoice.getSelectionIndex()];
          prepare();
        });
    on(
        SWT.MouseDown,
        event -> {
          pressed = event.button == 1 ? new Point(event.x, event.y) : null;
          dragged = false;
        });
    on(SWT.MouseMove, this::moved);
    on(SWT.MouseUp, this::released);
    on(
        SWT.MouseVerticalWheel,
        event -> look(view().zoomed(Math.pow(1.06, event.count), event.x - HEAD, event.y - HEAD)));
    on(
        SWT.KeyDown,
        event ->
            look(
                view()
                    .moved(
                        event.keyCode == SWT.ARROW_LEFT
                            ? 60
                            : event.keyCode == SWT.ARROW_RIGHT ? -60 : 0,
                        event.keyCode == SWT.ARROW_UP
                            ? 60
                            : event.keyCode == SWT.ARROW_DOWN ? -60 : 0)));
    return canvas;
  }

  @Override
  public void fit() {
    chosen = null;
    surface().redraw();
  }

  @Override
  public void zoom(double factor) {
    if (content() != null) {
      look(view().zoomed(factor, 0, 0));
    }
  }

  @Override
  public void reveal(int node) {
    if (content() != null) {
      Viewport close = view().zoomed(Math.max(1, 14 / view().scale()), 0, 0);
      int row = indexOf(content().rows(), node);
      int column = indexOf(content().columns(), node);
      look(
          close.centredOn(
              column < 0 ? close.sceneX(close.width() / 2) : column,
              row < 0 ? close.sceneY(close.height() / 2) : row));
    }
  }

  @Override
  public Rectangle boundsOf(int node) {
    if (content() == null) {
      return null;
    }
    int row = indexOf(content().rows(), node);
    int cell = (int) Math.ceil(view().scale());
    return row >= 0
        ? new Rectangle(0, HEAD + (int) view().pixelY(row), HEAD, cell)
        : new Rectangle(
            HEAD + (int) view().pixelX(indexOf(content().columns(), node)), 0, cell, HEAD);
  }

  @Override
  Function<IProgressMonitor, Matrix> preparation(Scene next) {
    Matrix.Order wanted = order;
    return monitor ->
        Matrix.of(next, wanted, fraction -> SubMonitor.convert(monitor).checkCanceled());
  }

  @Override
  void arrange() {
    if (chosen != null) {
      look(chosen);
    }
  }

  @Override
  void paint(GC gc) {
    Viewport view = view();
    double density = PixelImage.density();
    int width = (int) Math.ceil(surface().getSize().x * density);
    int height = (int) Math.ceil(surface().getSize().y * density);
    pixels = pixels.length == width * height ? pixels : new int[width * height];
    new MatrixPicture(pixels, width, density, HEAD, view)
        .paint(content(), scene().look(), emphasis(), theme());
    image.draw(gc, pixels, width, height);
    paintNames(gc, content().rows(), view.top(), view.height(), false);
    Transform turned = new Transform(gc.getDevice());
    turned.rotate(-90);
    gc.setTransform(turned);
    paintNames(gc, content().columns(), view.left(), view.width(), true);
    gc.setTransform(null);
    turned.dispose();
  }

  /** Names as many rows or columns as there is room for, the one under the pointer first. */
  private void paintNames(GC gc, int[] nodes, double offset, double room, boolean turned) {
    double cell = view().scale();
    int line = gc.getFontMetrics().getHeight() - 3;
    int every = (int) Math.ceil(line / cell);
    int focus = indexOf(nodes, emphasis().focus());
    for (int i = Math.max(0, (int) (-offset / cell));
        i < nodes.length && offset + i * cell < room;
        i++) {
      boolean named = i == focus || i % every == 0 && (focus < 0 || Math.abs(i - focus) >= every);
      if (named && offset + (i + 0.5) * cell >= 0) {
        boolean lit = !emphasis().fades() || emphasis().lit().get(nodes[i]);
        gc.setForeground(
            Looks.color(
                i == focus
                    ? theme().accent()
                    : lit
                        ? theme().text()
                        : Colors.mix(theme().background(), theme().text(), 0.4)));
        String name = fitted(gc, label(nodes[i]));
        int along = HEAD + (int) (offset + (i + 0.5) * cell) - gc.getFontMetrics().getHeight() / 2;
        gc.drawString(name, turned ? 6 - HEAD : HEAD - 6 - gc.stringExtent(name).x, along, true);
      }
    }
  }

  private static String fitted(GC gc, String name) {
    int width = gc.stringExtent(name).x;
    return width <= HEAD - 10
        ? name
        : name.substring(0, Math.max(0, name.length() * (HEAD - 22) / width)) + "…";
  }

  private void moved(Event event) {
    if (pressed != null
        && (dragged || Math.hypot(event.x - pressed.x, event.y - pressed.y) >= DRAG_THRESHOLD)) {
      dragged = true;
      look(view().moved(event.x - pressed.x, event.y - pressed.y));
      pressed = new Point(event.x, event.y);
    } else {
      hover(nodeAt(event));
      boolean inCell = rowAt(event) >= 0 && columnAt(event) >= 0;
      surface()
          .setToolTipText(
              inCell
                  ? LegacyActionTools.escapeMnemonics(
                      label(content().rows()[rowAt(event)])
                          + " × "
                          + label(content().columns()[columnAt(event)]))
                  : null);
    }
  }

  private void released(Event event) {
    if (pressed != null && !dragged) {
      BitSet links = content().linksAt(rowAt(event), columnAt(event));
      if (links.isEmpty()) {
        listener().picked(nodeAt(event), (event.stateMask & SWT.MOD1) != 0);
      } else {
        listener().picked(new BitSet(), links, (event.stateMask & SWT.MOD1) != 0);
      }
    }
    pressed = null;
  }

  private int nodeAt(Event event) {
    return rowAt(event) >= 0
        ? content().rows()[rowAt(event)]
        : event.y < HEAD && columnAt(event) >= 0 ? content().columns()[columnAt(event)] : -1;
  }

  private int rowAt(Event event) {
    int row = (int) view().sceneY(event.y - HEAD);
    return event.y >= HEAD && row < content().rows().length ? row : -1;
  }

  private int columnAt(Event event) {
    int column = (int) view().sceneX(event.x - HEAD);
    return event.x >= HEAD && column < content().columns().length ? column : -1;
  }

  private Viewport view() {
    double width = Math.max(1, surface().getSize().x - HEAD);
    double height = Math.max(1, surface().getSize().y - HEAD);
    if (chosen != null) {
      return new Viewport(width, height, chosen.scale(), chosen.left(), chosen.top());
    }
    double cell =
        Math.min(width / (content().columns().length + 1), height / (content().rows().length + 1));
    return new Viewport(width, height, Math.min(LARGEST_CELL, cell), 0, 0);
  }

  /** Keeps the cells against the names. */
  private void look(Viewport wanted) {
    double cell = wanted.scale();
    chosen =
        new Viewport(
            wanted.width(),
            wanted.height(),
            cell,
            Math.min(
                0,
                Math.max(wanted.left(), wanted.width() - (content().columns().length + 1) * cell)),
            Math.min(
                0, Math.max(wanted.top(), wanted.height() - (content().rows().length + 1) * cell)));
    surface().redraw();
  }

  private static int indexOf(int[] nodes, int node) {
    return IntStream.range(0, node < 0 ? 0 : nodes.length)
        .filter(i -> nodes[i] == node)
        .findFirst()
        .orElse(-1);
  }
}
