package org.nestwork.publish.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Joins D3 and the page's modules into one script. A page opened from disk may not load modules, so
 * each becomes a function that returns its exports; exported names must differ across modules.
 */
final class PageScript {
  /** Each after those that it needs. */
  private static final List<String> D3 =
      List.of(
          "dispatch/3.0.1",
          "timer/3.0.1",
          "quadtree/3.0.1",
          "force/3.0.0",
          "selection/3.0.0",
          "drag/3.0.0",
          "color/3.1.0",
          "interpolate/3.0.1",
          "ease/3.0.1",
          "transition/3.0.1",
          "zoom/3.0.0");

  private static final Pattern IMPORT =
      Pattern.compile("(?m)^import \\{[^}]*} from \"\\./([\\w.]+)\";\n");
  private static final Pattern EXPORT =
      Pattern.compile("(?m)^export (?=(?:const|function|class) (\\w+))");
  private static final Pattern COMMENT = Pattern.compile("(?ms)^ */\\*\\*(?:(?!\\*/).)*+\\*/\n");

  private PageScript() {}

  static String linked() throws IOException {
    StringBuilder script = new StringBuilder();
    script.append("/* D3\n").append(resource(webjar("zoom/3.0.0") + "/LICENSE")).append('\n');
    script.append(resource(webjar("ease/3.0.1") + "/LICENSE")).append("*/\n");
    for (String part : D3) {
      script
          .append(resource(webjar(part) + "/dist/d3-" + part.split("/")[0] + ".min.js"))
          .append(";\n");
    }
    script.append("(() => {\n\"use strict\";\n");
    link("main.js", new HashSet<>(), script);
    return script.append("})();\n").toString();
  }

  static String resource(String name) throws IOException {
    try (InputStream in = PageScript.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IOException("this installation lacks " + name);
      }
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static void link(String module, Set<String> seen, StringBuilder script)
      throws IOException {
    if (!seen.add(module)) {
      return;
    }
    String source =
        COMMENT.matcher(resource("web/" + module)).replaceAll("").replaceAll("(?m)^ +", "");
    for (MatchResult needed : IMPORT.matcher(source).results().toList()) {
      link(needed.group(1), seen, script);
    }
    String exports =
        EXPORT
            .matcher(source)
            .results()
            .map(export -> export.group(1))
            .collect(Collectors.joining(", ", "{", "}"));
    String body = EXPORT.matcher(IMPORT.matcher(source).replaceAll("")).replaceAll("");
    script.append("const " + exports + " = (() => {\n" + body + "return " + exports + ";\n})();\n");
  }

  private static String webjar(String part) {
    return "/META-INF/resources/webjars/d3-" + part;
  }
}
