package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nestwork.ui.widgets.PixelImage;

/** Both ways to the screen, this platform's own and the portable one, deliver every pixel. */
class PixelImageTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void picturesOfChangingSizeArriveUnchanged(boolean portable) {
    Assumptions.assumeTrue(PixelImage.density() == 1, "needs a display at 100%");
    Shell owner = new Shell(Display.getCurrent());
    try {
      PixelImage image = portable ? PixelImage.portable(owner) : new PixelImage(owner);
      Random random = new Random(8);
      for (int round = 0; round < 20; round++) {
        int width = 1 + random.nextInt(70);
        int height = 1 + random.nextInt(40);
        for (int frame = 0; frame < 2; frame++) {
          int[] pixels = random.ints((long) width * height, 0, 1 << 24).toArray();
          assertArrayEquals(pixels, drawn(image, pixels, width, height), width + " by " + height);
        }
      }
    } finally {
      owner.dispose();
    }
  }

  private static int[] drawn(PixelImage image, int[] pixels, int width, int height) {
    Image target = new Image(Display.getCurrent(), width, height);
    GC gc = new GC(target);
    image.draw(gc, pixels, width, height);
    gc.dispose();
    ImageData data = target.getImageData();
    target.dispose();
    return IntStream.range(0, pixels.length)
        .map(
            at -> {
              RGB color = data.palette.getRGB(data.getPixel(at % width, at / width));
              return color.red << 16 | color.green << 8 | color.blue;
            })
        .toArray();
  }
}
