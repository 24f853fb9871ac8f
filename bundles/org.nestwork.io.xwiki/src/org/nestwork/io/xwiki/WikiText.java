package org.nestwork.io.xwiki;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.nestwork.io.xwiki.Mention.Form;

/** Finds the links and includes in a text of syntax xwiki/2.0 or xwiki/2.1. Nothing is run. */
final class WikiText {
  private static final Set<String> SCRIPTS =
      Set.of("velocity", "groovy", "python", "ruby", "php", "script");
  private static final Set<String> NOT_WIKI_TEXT =
      Set.of(
          "code",
          "mermaid",
          "html",
          "plantuml",
          "comment",
          "formula",
          "mathjax",
          "graphviz",
          "raw",
          "noformat");
  private static final Set<String> NOT_PAGES =
      Set.of(
          "url",
          "mailto",
          "path",
          "unc",
          "interwiki",
          "image",
          "icon",
          "attach",
          "pageAttach",
          "data",
          "user",
          "tel");
  private static final Pattern URL = Pattern.compile("[a-zA-Z0-9+.-]*://");
  private static final Pattern MACRO = Pattern.compile("\\{\\{([\\w.:-]++)(?=[\\s/}])");
  private static final Pattern PARAMETER =
      Pattern.compile(
          "([\\w-]++)\\s*+=\\s*+(?:\"((?:[^\"~]++|~.)*+)\"|'([^']*+)'|(\\S++))", Pattern.DOTALL);
  private static final Pattern ESCAPE = Pattern.compile("~(.)", Pattern.DOTALL);

  /** Bounds the search for a closing bracket, so that many unclosed ones stay cheap. */
  private static final int LONGEST_TAG = 4_000;

  private final String text;
  private final boolean oldSyntax;
  private final List<Mention> mentions = new ArrayList<>();
  private boolean scripted;
  private int line = 1;
  private int counted;

  WikiText(String text, boolean oldSyntax) {
    this.text = text;
    this.oldSyntax = oldSyntax;
    int at = 0;
    while (at < text.length()) {
      at =
          switch (text.charAt(at)) {
            case '~' -> at + 2;
            case '[' -> text.startsWith("[[", at) ? link(at) : at + 1;
            case '{' -> text.startsWith("{{{", at) ? verbatim(at) : macro(at);
            default -> at + 1;
          };
    }
  }

  List<Mention> mentions() {
    return mentions;
  }

  /** Whether the text holds a script, whose links cannot be known. */
  boolean isScripted() {
    return scripted;
  }

  private int verbatim(int start) {
    int end = find("}}}", start + 3, text.length(), "{{{", "}}}");
    return end < 0 ? text.length() : end + 3;
  }

  private int link(int start) {
    int end = find("]]", start + 2, Math.min(text.length(), start + LONGEST_TAG), "[[", "]]");
    if (end < 0) {
      return start + 2;
    }
    int arrow = find(">>", start + 2, end, "[[", "]]");
    int from = arrow < 0 ? start + 2 : arrow + 2;
    int bars = find("||", from, end, "[[", "]]");
    target(unescaped(text.substring(from, bars < 0 ? end : bars)).strip(), start);
    return end + 2;
  }

  private void target(String target, int at) {
    int colon = target.indexOf(':');
    String prefix = colon < 0 ? "" : target.substring(0, colon);
    if (URL.matcher(target).lookingAt() || NOT_PAGES.contains(prefix)) {
      return;
    }
    if (oldSyntax) {
      // There, Page@alias is a link to another wiki, and ? and # end the name.
      if (Reference.split(target, '@').size() == 1) {
        String name = Reference.split(Reference.split(target, '?').get(0), '#').get(0);
        add(Form.UNTYPED, name.replaceAll("\\\\([#?@])", "$1").strip(), false, at);
      }
      return;
    }
    switch (prefix) {
      case "doc" -> add(Form.UNTYPED, target.substring(colon + 1), false, at);
      case "space" -> add(Form.SPACE, target.substring(colon + 1), false, at);
      case "page" -> add(Form.PAGE, target.substring(colon + 1), false, at);
      default -> add(Form.UNTYPED, target, false, at);
    }
  }

  private int macro(int start) {
    Matcher opening = MACRO.matcher(text).region(start, text.length());
    int end = opening.lookingAt() ? endOfTag(opening.end()) : -1;
    if (end < 0) {
      return start + 1;
    }
    String name = opening.group(1);
    String kind = name.toLowerCase(Locale.ROOT);
    boolean empty = text.charAt(end - 1) == '/';
    Map<String, String> parameters =
        parameters(text.substring(opening.end(), empty ? end - 1 : end));
    if ("include".equals(kind) || "display".equals(kind)) {
      include(parameters, start);
    }
    scripted |= SCRIPTS.contains(kind);
    boolean wikiHtml = "html".equals(kind) && "true".equalsIgnoreCase(parameters.get("wiki"));
    boolean opaque = SCRIPTS.contains(kind) || NOT_WIKI_TEXT.contains(kind) && !wikiHtml;
    return opaque && !empty ? endOfBody(name, end + 2) : end + 2;
  }

  private void include(Map<String, String> parameters, int at) {
    String reference = parameters.getOrDefault("reference", parameters.get("document"));
    if (parameters.containsKey("page")) {
      add(Form.PAGE, parameters.get("page").strip(), true, at);
    } else if (reference != null) {
      Form form =
          switch (parameters.getOrDefault("type", "").toLowerCase(Locale.ROOT)) {
            case "page" -> Form.PAGE;
            case "space" -> Form.SPACE;
            default -> Form.DOCUMENT;
          };
      add(form, reference.strip(), true, at);
    }
  }

  private int endOfTag(int from) {
    boolean quoted = false;
    int at = from;
    while (at < Math.min(text.length(), from + LONGEST_TAG)) {
      if (!quoted && text.startsWith("}}", at)) {
        return at;
      }
      quoted ^= text.charAt(at) == '"';
      at += text.charAt(at) == '~' ? 2 : 1;
    }
    return -1;
  }

  /** Macros of one name nest; one that is never closed runs to the end, as in XWiki. */
  private int endOfBody(String name, int from) {
    Matcher tag =
        Pattern.compile("\\{\\{(/?)" + Pattern.quote(name) + "(?:\\s[^{}]*+)?}}")
            .matcher(text)
            .region(from, text.length());
    int depth = 1;
    while (tag.find()) {
      depth += tag.group(1).isEmpty() ? (tag.group().endsWith("/}}") ? 0 : 1) : -1;
      if (depth == 0) {
        return tag.end();
      }
    }
    return text.length();
  }

  /** The first {@code wanted} that is neither escaped nor within a further pair of brackets. */
  private int find(String wanted, int from, int to, String open, String close) {
    int depth = 0;
    int at = from;
    while (at + wanted.length() <= to) {
      if (depth == 0 && text.startsWith(wanted, at)) {
        return at;
      }
      int step = text.startsWith(open, at) ? 1 : text.startsWith(close, at) ? -1 : 0;
      depth += step;
      at += step != 0 ? open.length() : text.charAt(at) == '~' ? 2 : 1;
    }
    return -1;
  }

  private void add(Form form, String target, boolean include, int at) {
    while (counted < at) {
      line += text.charAt(counted++) == '\n' ? 1 : 0;
    }
    mentions.add(new Mention(form, target, include, line));
  }

  private static Map<String, String> parameters(String written) {
    Map<String, String> parameters = new HashMap<>();
    Matcher parameter = PARAMETER.matcher(written);
    while (parameter.find()) {
      String value =
          Stream.of(2, 3, 4)
              .map(parameter::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElseThrow();
      parameters.put(parameter.group(1).toLowerCase(Locale.ROOT), unescaped(value));
    }
    return parameters;
  }

  private static String unescaped(String written) {
    return ESCAPE.matcher(written).replaceAll("$1");
  }
}
