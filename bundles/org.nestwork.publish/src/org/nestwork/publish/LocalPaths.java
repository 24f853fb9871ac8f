package org.nestwork.publish;

import java.util.regex.Pattern;

/** Keeps the folders of the author's computer out of what is published. */
public final class LocalPaths {
  private static final Pattern LOCAL =
      Pattern.compile(
          "\\s*(?:[\\w-]+:)?(?:(?i:file):[/\\\\]|[A-Za-z]:(?:\\\\|/(?!/))|\\\\\\\\\\w|~[/\\\\]"
              + "|/(?:Users|Volumes|home|root|mnt|tmp|var|private|srv|opt|run/media)/[^/\\s]).*",
          Pattern.DOTALL);

  private LocalPaths() {}

  /** Whether the text is the absolute path of a file, as Windows, macOS or Linux write it. */
  public static boolean isLocal(String text) {
    return (text.indexOf('/') >= 0 || text.indexOf('\\') >= 0) && LOCAL.matcher(text).matches();
  }

  /** The text, or only the file's name if it is a local path. */
  public static String shortened(String text) {
    if (!isLocal(text)) {
      return text;
    }
    String[] names = text.split("[/\\\\]");
    return names[names.length - 1];
  }
}
