package org.nestwork.io.hugo.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.nestwork.core.NestworkException;
import org.nestwork.io.hugo.site.SitePaths;

/** Hands the values of each {@code cascade} down to the pages below it; the nearest wins. */
final class Cascade {
  private static final Pattern GLOB_PART = Pattern.compile("\\*\\*|[*?{},]|[^*?{},]+");

  private final SiteConfig config;
  private final Map<String, Page> lists;

  Cascade(SiteConfig config, Map<String, Page> lists) {
    this.config = config;
    this.lists = lists;
  }

  /** The list pages above a file, nearest first. */
  List<Page> above(ContentFile file) {
    List<Page> above = new ArrayList<>();
    String folder = file.logicalPath();
    while (!folder.isEmpty()) {
      folder = SitePaths.parent(folder);
      Optional.ofNullable(lists.get(file.language() + folder)).ifPresent(above::add);
    }
    return above;
  }

  Page applied(Page page) {
    List<Settings> rules = new ArrayList<>();
    above(page.file()).forEach(list -> rules.addAll(list.settings().tables("cascade")));
    rules.addAll(config.of(page.file().language()).tables("cascade"));
    Settings settings = page.settings();
    for (Settings rule : rules) {
      if (isFor(rule.table("target").over(rule.table("_target")), page.file())) {
        settings = settings.over(rule.over(rule.table("params")));
      }
    }
    return page.with(settings);
  }

  private static boolean isFor(Settings target, ContentFile file) {
    String path = target.text("path");
    return matches(target.text("kind"), "page")
        && matches(target.text("lang"), file.language())
        && matches(target.text("environment"), "production")
        && (matches(path, file.logicalPath())
            || matches(path, file.folder() + "/" + SitePaths.lastName(file.file())));
  }

  private static boolean matches(String glob, String text) {
    if (glob.isEmpty()) {
      return true;
    }
    String regex =
        GLOB_PART
            .matcher(glob)
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        switch (part.group()) {
                          case "**" -> ".*";
                          case "*" -> "[^/]*";
                          case "?" -> "[^/]";
                          case "{" -> "(?:";
                          case "}" -> ")";
                          case "," -> "|";
                          default -> Pattern.quote(part.group());
                        }));
    try {
      return Pattern.compile(regex, Pattern.CASE_INSENSITIVE).matcher(text).matches();
    } catch (PatternSyntaxException e) {
      throw new NestworkException(
          "The cascade target " + glob + " has a brace without its partner.", e);
    }
  }
}
