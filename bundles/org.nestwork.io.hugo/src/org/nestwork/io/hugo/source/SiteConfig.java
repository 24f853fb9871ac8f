package org.nestwork.io.hugo.source;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.nestwork.core.Place;
import org.nestwork.io.hugo.site.SiteFiles;

/** A site's configuration, from its root file and its {@code config} folder. */
public final class SiteConfig {
  private static final List<String> FORMATS = List.of("toml", "yaml", "yml", "json");
  private static final List<String> ROOT_NAMES = List.of("hugo", "config");
  private static final String FOLDER = "config/_default";

  /**
   * A folder of content.
   *
   * @param prefix where it appears in the content tree, empty or ending in a slash
   */
  record Mount(String folder, String prefix, String language) {}

  private final Settings settings;
  private final Map<String, Settings> byLanguage = new HashMap<>();

  SiteConfig(SiteFiles files) {
    Settings all = rootFile(files.root()).map(name -> read(files, name)).orElse(Settings.NONE);
    for (String folder : List.of(FOLDER, "config/production")) {
      for (String file : files.list(folder)) {
        all = placed(files, folder + "/" + file).deeplyOver(all);
      }
    }
    settings = all;
  }

  /** Whether a folder has a file or folder with the name of a Hugo configuration. */
  public static boolean isIn(Path folder) {
    return rootFile(folder).isPresent() || Files.isDirectory(folder.resolve(FOLDER));
  }

  private static Optional<String> rootFile(Path folder) {
    return ROOT_NAMES.stream()
        .flatMap(name -> FORMATS.stream().map(format -> name + "." + format))
        .filter(name -> Files.isRegularFile(folder.resolve(name)))
        .findFirst();
  }

  private static Settings read(SiteFiles files, String file) {
    return Settings.parse(files.text(file), SiteFiles.extension(file), Place.line(file, 1));
  }

  /** The name of a file such as {@code languages.fr.toml} says which table it fills. */
  private static Settings placed(SiteFiles files, String file) {
    if (!FORMATS.contains(SiteFiles.extension(file))) {
      return Settings.NONE;
    }
    String[] name = file.substring(file.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT).split("\\.");
    if (name[0].startsWith("menu") || "params".equals(name[0])) {
      return Settings.NONE;
    }
    Settings table = read(files, file);
    boolean localised = name.length > 2;
    if (!ROOT_NAMES.contains(name[0])
        && !table.has(name[0])
        && !(localised && "languages".equals(name[0]))) {
      table = table.under(name[0]);
    }
    return localised ? table.under(name[1]).under("languages") : table;
  }

  /** The settings as one language has them. */
  Settings of(String language) {
    return byLanguage.computeIfAbsent(
        language, key -> settings.table("languages").table(key).over(settings));
  }

  String mainLanguage() {
    String named = settings.text("defaultcontentlanguage").toLowerCase(Locale.ROOT);
    Set<String> all = settings.table("languages").keys();
    if (!named.isEmpty()) {
      return named;
    }
    return all.size() == 1 ? all.iterator().next() : "en";
  }

  Set<String> languages() {
    Set<String> languages = new LinkedHashSet<>(List.of(mainLanguage()));
    languages.addAll(settings.table("languages").keys());
    return languages;
  }

  boolean isDisabled(String language) {
    return of(language).flag("disabled")
        || settings.list("disablelanguages").stream().anyMatch(language::equalsIgnoreCase);
  }

  /** What a language's URLs start with, such as {@code /fr}. */
  String prefix(String language) {
    return language.equals(mainLanguage()) && !settings.flag("defaultcontentlanguageinsubdir")
        ? ""
        : "/" + language;
  }

  /** Each taxonomy's singular name by its plural. */
  Map<String, String> taxonomies(String language) {
    Settings site = of(language);
    Settings table =
        site.has("taxonomies")
            ? site.table("taxonomies")
            : new Settings(Map.of("tag", "tags", "category", "categories"));
    Map<String, String> singulars = new TreeMap<>();
    table.keys().stream()
        .filter(key -> !key.startsWith("_") && !table.text(key).isEmpty())
        .forEach(key -> singulars.put(table.text(key).toLowerCase(Locale.ROOT), key));
    return singulars;
  }

  List<Mount> mounts() {
    List<Mount> mounts = new ArrayList<>();
    for (Settings mount : settings.table("module").tables("mounts")) {
      String target = mount.text("target").replaceFirst("/*$", "/");
      if (target.startsWith("content/")) {
        String language =
            mount.has("lang") ? mount.text("lang").toLowerCase(Locale.ROOT) : mainLanguage();
        mounts.add(
            new Mount(mount.text("source"), target.substring("content/".length()), language));
      }
    }
    if (mounts.isEmpty()) {
      for (String language : languages()) {
        String folder =
            of(language).has("contentdir") ? of(language).text("contentdir") : "content";
        if (mounts.stream().noneMatch(mount -> mount.folder().equals(folder))) {
          mounts.add(new Mount(folder, "", language));
        }
      }
    }
    return mounts;
  }
}
