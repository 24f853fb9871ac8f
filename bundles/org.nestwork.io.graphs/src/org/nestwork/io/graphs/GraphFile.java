package org.nestwork.io.graphs;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.util.regex.Pattern;
import org.nestwork.core.NestworkException;
import org.nestwork.io.Input;
import org.nestwork.io.Reading;
import org.nestwork.io.text.Decoding;
import org.nestwork.io.text.XmlInput;

/** Opens a graph file as text, in whatever encoding it was saved. */
public final class GraphFile {
  private final Input input;
  private final Decoding decoding;

  public GraphFile(Reading reading) throws IOException {
    input = reading.input();
    if (!input.isFile()) {
      throw new NestworkException(input.name() + " is not a single file.");
    }
    decoding = Decoding.of(input.path(), reading.options().text("encoding"));
    decoding.report(input.name(), reading.report());
  }

  /** The first characters of a file; none for any other input. */
  public static String start(Input input) {
    return input.cached(GraphFile.class, () -> Decoding.start(input.head()));
  }

  /** Whether the file is XML with a root element of this name. */
  public static boolean hasRoot(Input input, String element) {
    String start = start(input);
    if (!start.stripLeading().startsWith("<")) {
      return false;
    }
    for (int at = start.indexOf('<'); at >= 0; at = start.indexOf('<', at + 1)) {
      if (start.startsWith("<!--", at)) {
        at = Math.max(at, start.indexOf("-->", at));
      } else if (!start.startsWith("<?", at) && !start.startsWith("<!", at)) {
        return Pattern.compile("<(\\w+:)?" + element + "[\\s>/]")
            .matcher(start)
            .region(at, start.length())
            .lookingAt();
      }
    }
    return false;
  }

  public Reader text() throws IOException {
    return decoding.reader(Files.newInputStream(input.path()));
  }

  /** The document at its root element, which must have this name. */
  public XmlInput xml(String root, String format) throws IOException {
    if (!hasRoot(input, root)) {
      throw new NestworkException(input.name() + " is not a " + format + " file.");
    }
    XmlInput xml = new XmlInput(text(), input.name(), input.limits());
    try {
      xml.nextChild(0);
    } catch (NestworkException e) {
      xml.close();
      throw e;
    }
    return xml;
  }
}
