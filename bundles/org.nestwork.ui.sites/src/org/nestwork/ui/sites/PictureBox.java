package org.nestwork.ui.sites;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** Shows a picture as wide as there is room for, and takes no room without one. */
final class PictureBox extends Canvas {
  private static final int TALLEST = 240;

  private Image image;

  PictureBox(Composite parent) {
    super(parent, SWT.NONE);
    setLayoutData(GridDataFactory.fillDefaults().grab(true, false).exclude(true).create());
    addListener(SWT.Paint, event -> paint(event.gc));
    addListener(SWT.Dispose, event -> show(null));
  }

  /** Null shows none. */
  void show(ImageData picture) {
    if (image != null) {
      image.dispose();
    }
    image = picture == null ? null : new Image(getDisplay(), picture);
    ((GridData) getLayoutData()).exclude = image == null;
    setVisible(image != null);
    redraw();
  }

  @Override
  public Point computeSize(int width, int height, boolean changed) {
    if (image == null) {
      return new Point(0, 0);
    }
    Rectangle size = image.getBounds();
    double scale =
        Math.min(
            1,
            Math.min(
                (double) TALLEST / size.height,
                width == SWT.DEFAULT ? 1 : (double) width / size.width));
    return new Point((int) (size.width * scale), (int) (size.height * scale));
  }

  private void paint(GC gc) {
    if (image != null) {
      Point size = computeSize(getSize().x, SWT.DEFAULT, false);
      gc.setInterpolation(SWT.HIGH);
      gc.drawImage(
          image, 0, 0, image.getBounds().width, image.getBounds().height, 0, 0, size.x, size.y);
    }
  }
}
