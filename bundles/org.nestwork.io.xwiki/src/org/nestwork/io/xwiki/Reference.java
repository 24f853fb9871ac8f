package org.nestwork.io.xwiki;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.io.http.Urls;

/** The full name of an XWiki document, with nothing escaped. */
record Reference(String wiki, List<String> spaces, String name) {
  static final String HOME = "WebHome";
  static final String MAIN_WIKI = "xwiki";

  Reference {
    spaces = List.copyOf(spaces);
  }

  /** The page that an absolute reference starts from. */
  static Reference root(String wiki) {
    return new Reference(wiki, List.of("Main"), HOME);
  }

  /** Reads {@code wiki:Space.Sub.Name} as written on this page; what it omits comes from here. */
  Reference document(String text) {
    List<String> parts = split(text, '.');
    String last = unescaped(parts.remove(parts.size() - 1), ".:");
    String document = last.isEmpty() ? HOME : last;
    return parts.isEmpty()
        ? new Reference(wiki, spaces, document)
        : space(String.join(".", parts)).named(document);
  }

  /** Reads {@code wiki:Space.Sub} and gives that space's home page. */
  Reference space(String text) {
    List<String> halves = split(text, ':');
    List<String> path = new ArrayList<>();
    for (String part : split(halves.remove(halves.size() - 1), '.')) {
      if (!part.isEmpty()) {
        path.add(unescaped(part, ".:"));
      } else if (path.isEmpty()) {
        path.addAll(spaces);
      }
    }
    return new Reference(wikiOf(halves), path, HOME);
  }

  /**
   * Reads {@code wiki:A/B}, {@code ./Child}, {@code /Child} or {@code ../Sibling} and gives the
   * nested page.
   */
  Reference page(String text) {
    List<String> steps = split(text, '/');
    List<String> halves = split(steps.get(0), ':');
    steps.set(0, halves.remove(halves.size() - 1));
    List<String> path = new ArrayList<>();
    if (steps.get(0).matches("\\.{0,2}")) {
      path.addAll(nested().spaces);
    }
    for (String step : steps) {
      if ("..".equals(step) && !path.isEmpty()) {
        path.remove(path.size() - 1);
      } else if (!step.matches("\\.{0,2}")) {
        path.add(unescaped(split(step, ';').get(0), "/:;."));
      }
    }
    return path.isEmpty() ? root(wikiOf(halves)) : new Reference(wikiOf(halves), path, HOME);
  }

  boolean isHome() {
    return HOME.equals(name);
  }

  Reference named(String other) {
    return new Reference(wiki, spaces, other);
  }

  /** {@code A.B.WebHome} for {@code A.B}; a home page stays as it is. */
  Reference nested() {
    return isHome()
        ? this
        : new Reference(wiki, Stream.concat(spaces.stream(), Stream.of(name)).toList(), HOME);
  }

  /** {@code A.B} for {@code A.B.WebHome}; anything else stays as it is. */
  Reference terminal() {
    int last = spaces.size() - 1;
    return isHome() && last > 0
        ? new Reference(wiki, spaces.subList(0, last), spaces.get(last))
        : this;
  }

  /** The page one level up in the tree, or null at the top. */
  Reference parent() {
    Reference terminal = terminal();
    return terminal.isHome() && spaces.size() == 1 ? null : terminal.named(HOME);
  }

  /** What XWiki shows for a page without a title. */
  String shortName() {
    return isHome() ? spaces.get(spaces.size() - 1) : name;
  }

  /** The escaped reference, with the wiki only where it is not {@code homeWiki}. */
  String text(String homeWiki) {
    StringBuilder text = new StringBuilder(wiki.equals(homeWiki) ? "" : wiki + ":");
    spaces.forEach(space -> text.append(escaped(space).replace(":", "\\:")).append('.'));
    return text.append(escaped(name)).toString();
  }

  /** The address at which a wiki whose root is {@code base} shows this page. */
  String url(String base, String servedWiki) {
    String start = wiki.equals(servedWiki) ? "/bin/view/" : "/wiki/" + Urls.encode(wiki) + "/view/";
    return base
        + start
        + spaces.stream().map(space -> Urls.encode(space) + "/").collect(Collectors.joining())
        + (isHome() ? "" : Urls.encode(name));
  }

  static boolean isSingleName(String text) {
    return split(text, '.').size() == 1;
  }

  private String wikiOf(List<String> prefix) {
    String given = String.join(":", prefix);
    return given.isEmpty() ? wiki : given;
  }

  private static String escaped(String name) {
    return name.replace("\\", "\\\\").replace(".", "\\.");
  }

  /** Splits at each separator that is not escaped, keeping the escapes. */
  static List<String> split(String text, char separator) {
    List<String> parts = new ArrayList<>();
    int start = 0;
    int at = 0;
    while (at < text.length()) {
      if (text.charAt(at) == separator) {
        parts.add(text.substring(start, at));
        start = at + 1;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    parts.add(text.substring(start));
    return parts;
  }

  static String unescaped(String text, String escapable) {
    StringBuilder plain = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      boolean escape =
          text.charAt(at) == '\\'
              && at + 1 < text.length()
              && (text.charAt(at + 1) == '\\' || escapable.indexOf(text.charAt(at + 1)) >= 0);
      at += escape ? 1 : 0;
      plain.append(text.charAt(at++));
    }
    return plain.toString();
  }
}
