package org.nestwork.ui.widgets;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.widgets.Control;

/** Puts an array of 0xRRGGBB device pixels on the screen, sharp at any zoom of the display. */
public final class PixelImage {
  /** The byte order of Windows, which SWT then need not convert. */
  private static final PaletteData BGRX = new PaletteData(0xff00, 0xff0000, 0xff000000);

  private final boolean throughCairo;
  private ImageData data;
  private CairoPixels direct;
  private List<Integer> directFor;

  /** It lasts as long as the control. */
  public PixelImage(Control owner) {
    this(owner, CairoPixels.isAvailable());
  }

  private PixelImage(Control owner, boolean throughCairo) {
    this.throughCairo = throughCairo;
    owner.addListener(SWT.Dispose, event -> release());
  }

  /** Draws as it must on Windows and macOS, so that this way can be tested anywhere. */
  public static PixelImage portable(Control owner) {
    return new PixelImage(owner, false);
  }

  /** Device pixels to a point: 2 on a HiDPI screen. */
  public static double density() {
    return deviceZoom() / 100.0;
  }

  public void draw(GC gc, int[] pixels, int width, int height) {
    if (!throughCairo) {
      drawAsImage(gc, pixels, width, height);
      return;
    }
    List<Integer> wanted = List.of(width, height, deviceZoom());
    if (!wanted.equals(directFor)) {
      release();
      direct = new CairoPixels(width, height, density());
      directFor = wanted;
    }
    direct.draw(gc, pixels);
  }

  private void release() {
    if (direct != null) {
      direct.dispose();
      direct = null;
    }
  }

  private void drawAsImage(GC gc, int[] pixels, int width, int height) {
    if (data == null || data.width != width || data.height != height) {
      data = new ImageData(width, height, Integer.SIZE, BGRX);
    }
    ByteBuffer.wrap(data.data).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(pixels);
    int sharp = deviceZoom();
    Image image =
        new Image(
            gc.getDevice(),
            (ImageDataProvider)
                zoom ->
                    zoom == sharp
                        ? data
                        : data.scaledTo(
                            Math.max(1, width * zoom / sharp), Math.max(1, height * zoom / sharp)));
    gc.drawImage(image, 0, 0);
    image.dispose();
  }

  private static int deviceZoom() {
    return Integer.getInteger("org.eclipse.swt.internal.deviceZoom", 100);
  }
}
