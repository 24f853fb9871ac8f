package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.nestwork.ui.widgets.PixelImage;

class PixelImageTest {
  @Test
  void everyFrameArrivesInItsColoursAtAnySize() {
    Shell owner = new Shell(Display.getCurrent());
    PixelImage frames = new PixelImage(owner);
    Random random = new Random(1);
    for (int width : new int[] {7, 7, 12}) {
      int[] pixels = random.ints(width * 5L, 0, 1 << 24).toArray();
      Image target = new Image(owner.getDisplay(), width, 5);
      GC gc = new GC(target);
      frames.draw(gc, pixels, width, 5);
      gc.dispose();
      ImageData drawn = target.getImageData();
      target.dispose();
      assertArrayEquals(
          pixels,
          IntStream.range(0, pixels.length)
              .mapToObj(i -> drawn.palette.getRGB(drawn.getPixel(i % width, i / width)))
              .mapToInt(rgb -> rgb.red << 16 | rgb.green << 8 | rgb.blue)
              .toArray());
    }
    owner.dispose();
  }
}
