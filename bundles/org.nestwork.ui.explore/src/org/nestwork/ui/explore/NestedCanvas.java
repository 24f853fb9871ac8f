package org.nestwork.ui.explore;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.nestwork.explore.NestedBoxes;
import org.nestwork.explore.NestedBoxes.Box;
import org.nestwork.scene.Colors;
import org.nestwork.scene.Scene;
import org.nestwork.scene.Theme;
import org.nestwork.scene.live.Hierarchy;
import org.nestwork.ui.canvas.CanvasListener;
import org.nestwork.ui.widgets.Looks;

/** Shows wholes as boxes that hold their parts. All appearances of a part light up together. */
public final class NestedCanvas extends DrawnCanvas<Hierarchy> {
  private static final int SMALLEST_FONT = -4;
  private static final int LARGEST_FONT = 8;

  private final Set<Hierarchy.Branch> flipped = new HashSet<>();
  private final Map<Integer, Font> fonts = new HashMap<>();
  private final Map<Integer, Integer> widths = new HashMap<>();
  private NestedBoxes boxes;
  private int growth = -1;
  private int line;

  /** The box that the arrow keys go on from. */
  private int cursor = -1;

  @Override
  public Composite create(Composite parent, CanvasListener listener) {
    Canvas canvas = createSurface(parent, SWT.V_SCROLL, listener);
    canvas.getVerticalBar().addListener(SWT.Selection, event -> canvas.redraw());
    on(SWT.MouseMove, event -> hover(boxAt(event).map(Box::node).orElse(-1)));
    on(SWT.MouseDown, this::pressed);
    on(
        SWT.MouseDoubleClick,
        event ->
            boxAt(event)
                .filter(box -> !onTwisty(box, event))
                .ifPresent(box -> listener.opened(box.node())));
    on(SWT.KeyDown, this::typed);
    return canvas;
  }

  @Override
  public void fit() {
    surface().getVerticalBar().setSelection(0);
    setGrowth(-1);
  }

  @Override
  public void zoom(double factor) {
    setGrowth(Math.max(SMALLEST_FONT, Math.min(LARGEST_FONT, growth + (factor > 1 ? 1 : -1))));
  }

  @Override
  public void reveal(int node) {
    boxOf(node)
        .ifPresent(
            box -> surface().getVerticalBar().setSelection(box.y() - surface().getSize().y / 2));
    surface().redraw();
  }

  @Override
  public Rectangle boundsOf(int node) {
    return boxOf(node)
        .map(box -> new Rectangle(box.x(), box.y() - scrolled(), box.width(), line))
        .orElse(null);
  }

  @Override
  Function<IProgressMonitor, Hierarchy> preparation(Scene next) {
    return monitor -> new Hierarchy(next.snapshot());
  }

  @Override
  void arrange() {
    GC gc = new GC(surface());
    gc.setFont(font());
    line = gc.getFontMetrics().getHeight() + 6;
    Rectangle area = surface().getClientArea();
    boxes =
        new NestedBoxes(
            content(), flipped, node -> line + 6 + widthOf(gc, label(node)), line, area.width);
    gc.dispose();
    surface()
        .getVerticalBar()
        .setValues(
            scrolled(),
            0,
            Math.max(area.height, boxes.height() + 2 * line),
            Math.max(1, area.height),
            2 * line,
            Math.max(1, area.height));
  }

  @Override
  void paint(GC gc) {
    gc.setFont(font());
    gc.setAntialias(SWT.ON);
    Rectangle area = surface().getClientArea();
    for (Box box : boxes.boxes()) {
      Rectangle bounds = new Rectangle(box.x(), box.y() - scrolled(), box.width(), box.height());
      if (bounds.intersects(area)) {
        paint(gc, box, bounds);
      }
    }
    gc.setForeground(Looks.color(theme().mutedText()));
    String note =
        boxes.leftOut() > 0
            ? String.format(
                Locale.ROOT,
                "%,d more are not drawn; narrow the network to see them.",
                boxes.leftOut())
            : scene().snapshot().nesting().edgeCount() == 0
                ? "Nothing shown here is part of anything else."
                : "";
    gc.drawString(note, line / 2, boxes.height() - scrolled(), true);
  }

  /** Adds up the letters, since measuring thousands of labels would take too long. */
  private int widthOf(GC gc, String label) {
    return label
        .codePoints()
        .map(
            letter ->
                widths.computeIfAbsent(
                    letter, unused -> gc.stringExtent(Character.toString(letter)).x))
        .sum();
  }

  private void paint(GC gc, Box box, Rectangle at) {
    Theme theme = theme();
    int node = box.node();
    boolean marked = node == emphasis().focus() || emphasis().selectedNodes().get(node);
    double strength = emphasis().fades() && !emphasis().lit().get(node) ? 0.35 : 1;
    int color = scene().look().colors()[node];
    gc.setBackground(
        Looks.color(
            Colors.mix(
                theme.panel(), color, strength * (marked ? 0.45 : box.isOpen() ? 0.09 : 0.18))));
    gc.fillRoundRectangle(at.x, at.y, at.width, at.height, 10, 10);
    gc.setForeground(
        Looks.color(
            marked ? theme.text() : Colors.mix(theme.panel(), theme.link(color), strength * 0.7)));
    gc.setLineWidth(marked ? 2 : 1);
    gc.drawRoundRectangle(at.x, at.y, at.width - 1, at.height - 1, 10, 10);
    gc.setForeground(Looks.color(Colors.mix(theme.panel(), theme.text(), Math.max(0.5, strength))));
    if (box.parts() > 0) {
      int x = at.x + line / 2;
      int y = at.y + line / 2;
      gc.setBackground(gc.getForeground());
      gc.fillPolygon(
          box.isOpen()
              ? new int[] {x - 5, y - 3, x + 5, y - 3, x, y + 4}
              : new int[] {x - 3, y - 5, x - 3, y + 5, x + 4, y});
    } else {
      gc.drawImage(Looks.dot(scene(), node), at.x + line / 2 - 7, at.y + line / 2 - 8);
    }
    gc.setClipping(at.x, at.y, Math.max(0, at.width - 3), line);
    gc.drawString(
        label(node) + (box.parts() > 0 && !box.isOpen() ? "  (" + box.parts() + ")" : ""),
        at.x + line,
        at.y + 3,
        true);
    gc.setClipping((Rectangle) null);
  }

  private void pressed(Event event) {
    Optional<Box> box = boxAt(event);
    cursor = box.map(boxes.boxes()::indexOf).orElse(-1);
    if (event.button == 1 && box.filter(each -> onTwisty(each, event)).isPresent()) {
      flip(box.get());
    } else {
      listener().picked(box.map(Box::node).orElse(-1), (event.stateMask & SWT.MOD1) != 0);
    }
  }

  /** Up and down go from box to box; left folds and right unfolds. */
  private void typed(Event event) {
    List<Box> all = boxes.boxes();
    int step = event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0;
    if (step != 0 && !all.isEmpty()) {
      cursor = Math.floorMod(cursor + step, all.size());
      hover(-1);
      listener().picked(all.get(cursor).node(), false);
      ScrollBar bar = surface().getVerticalBar();
      bar.setSelection(
          Math.min(
              all.get(cursor).y() - line,
              Math.max(scrolled(), all.get(cursor).y() + 2 * line - bar.getThumb())));
    } else if (cursor >= 0
        && cursor < all.size()
        && event.keyCode == (all.get(cursor).isOpen() ? SWT.ARROW_LEFT : SWT.ARROW_RIGHT)) {
      flip(all.get(cursor));
    }
  }

  private void flip(Box box) {
    if (!flipped.remove(box.branch())) {
      flipped.add(box.branch());
    }
    rearrange();
  }

  private boolean onTwisty(Box box, Event event) {
    return box.parts() > 0 && event.x < box.x() + line && event.y + scrolled() < box.y() + line;
  }

  private Optional<Box> boxAt(Event event) {
    return boxes.at(event.x, event.y + scrolled());
  }

  private Optional<Box> boxOf(int node) {
    return content() == null
        ? Optional.empty()
        : boxes.boxes().stream().filter(box -> box.node() == node).findFirst();
  }

  private int scrolled() {
    return surface().getVerticalBar().getSelection();
  }

  private void setGrowth(int next) {
    growth = next;
    widths.clear();
    rearrange();
  }

  private Font font() {
    return fonts.computeIfAbsent(growth, size -> Looks.font(surface(), SWT.NORMAL, size));
  }
}
