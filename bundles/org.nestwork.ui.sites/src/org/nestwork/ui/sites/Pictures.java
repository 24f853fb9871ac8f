package org.nestwork.ui.sites;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.ImageData;
import org.nestwork.core.Limit;
import org.nestwork.core.Limits;
import org.nestwork.core.NestworkException;
import org.nestwork.io.http.Patience;
import org.nestwork.io.http.Urls;
import org.nestwork.io.http.WebClient;

/** Fetches pages' pictures, never with credentials, and remembers the last few. */
final class Pictures {
  private static final Patience PATIENCE = new Patience(Duration.ofSeconds(15), 0, Duration.ZERO);
  private static final Limits LIMITS =
      new Limits(Map.of(Limit.RESPONSE_MEGABYTES.option().id(), "20"));
  private static final long MOST_PIXELS = 30_000_000;
  private static final int LONGEST_SIDE = 1_200;
  private static final int REMEMBERED = 12;

  private final Map<String, ImageData> recent = new LinkedHashMap<>();

  /** The picture at an address; empty if it cannot be had or is no picture that we can show. */
  Optional<ImageData> fetch(String address, IProgressMonitor monitor) {
    synchronized (recent) {
      if (recent.containsKey(address)) {
        return Optional.of(recent.get(address));
      }
    }
    try {
      URI uri = Urls.required(address, "The picture");
      byte[] bytes = WebClient.anonymous(uri, PATIENCE, LIMITS, monitor).get(uri).body();
      return isModest(bytes)
          ? Optional.of(remembered(address, shrunk(new ImageData(new ByteArrayInputStream(bytes)))))
          : Optional.empty();
    } catch (NestworkException | IOException | SWTException e) {
      return Optional.empty();
    }
  }

  /** Reads only the header, since a small file can unpack to more pixels than fit in memory. */
  private static boolean isModest(byte[] bytes) throws IOException {
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (!readers.hasNext()) {
        return false;
      }
      ImageReader reader = readers.next();
      try {
        reader.setInput(in);
        return (long) reader.getWidth(0) * reader.getHeight(0) <= MOST_PIXELS;
      } finally {
        reader.dispose();
      }
    }
  }

  private static ImageData shrunk(ImageData picture) {
    double scale = (double) LONGEST_SIDE / Math.max(picture.width, picture.height);
    return scale >= 1
        ? picture
        : picture.scaledTo(
            Math.max(1, (int) (picture.width * scale)),
            Math.max(1, (int) (picture.height * scale)));
  }

  private ImageData remembered(String address, ImageData picture) {
    synchronized (recent) {
      recent.put(address, picture);
      if (recent.size() > REMEMBERED) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return picture;
  }
}
