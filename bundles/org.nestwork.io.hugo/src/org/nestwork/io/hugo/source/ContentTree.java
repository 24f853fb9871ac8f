package org.nestwork.io.hugo.source;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.nestwork.core.NestworkException;
import org.nestwork.core.Report;
import org.nestwork.io.hugo.site.SiteFiles;
import org.nestwork.io.hugo.site.SitePaths;

/** Reads the content files that are pages: not the resources of a bundle, nor ignored files. */
final class ContentTree {
  private static final Pattern DATED_NAME = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)[ _-]*(.*)");

  private record Read(Page page, Settings.Malformed fault) {}

  private final SiteFiles files;
  private final SiteConfig config;
  private final Set<String> plurals = new TreeSet<>();
  private final boolean datesInNames;

  ContentTree(SiteFiles files, SiteConfig config) {
    this.files = files;
    this.config = config;
    config.languages().forEach(language -> plurals.addAll(config.taxonomies(language).keySet()));
    datesInNames = config.of("").table("frontmatter").list("date").contains(":filename");
  }

  List<Page> pages(Report report) {
    List<Page> pages = new ArrayList<>();
    for (Read read : files.readAll(pageFiles(), this::read)) {
      if (read.fault() != null) {
        report.error(
            "front-matter",
            read.fault().place(),
            read.fault().problem() + " The page is read without its front matter.");
      }
      if (read.page() != null) {
        pages.add(read.page());
      }
    }
    return pages;
  }

  private List<ContentFile> pageFiles() {
    List<SiteConfig.Mount> mounts = config.mounts();
    if (!SiteConfig.isIn(files.root()) && !Files.isDirectory(files.root().resolve("content"))) {
      mounts = List.of(new SiteConfig.Mount(".", "", config.mainLanguage()));
    }
    Predicate<String> ignored = ignored();
    Set<String> languages = config.languages();
    List<ContentFile> all = new ArrayList<>();
    for (SiteConfig.Mount mount : mounts) {
      files.list(mount.folder()).stream()
          .filter(ContentFile::isContent)
          .map(name -> ContentFile.of(mount, name, languages))
          .filter(file -> !config.isDisabled(file.language()) && !ignored.test("/" + file.file()))
          .forEach(all::add);
    }
    Set<String> bundles =
        all.stream()
            .filter(ContentFile::isBundle)
            .map(ContentFile::folder)
            .collect(Collectors.toSet());
    all.stream().filter(ContentFile::isList).map(ContentFile::folder).forEach(bundles::remove);
    return all.stream().filter(file -> !isResource(file, bundles)).toList();
  }

  private Predicate<String> ignored() {
    try {
      return config.of("").list("ignorefiles").stream()
          .map(Pattern::compile)
          .map(Pattern::asPredicate)
          .reduce(name -> false, Predicate::or);
    } catch (PatternSyntaxException e) {
      throw new NestworkException(
          "The pattern "
              + e.getPattern()
              + " in ignoreFiles cannot be read: "
              + e.getDescription()
              + ".",
          e);
    }
  }

  private static boolean isResource(ContentFile file, Set<String> bundles) {
    for (String folder = file.isBundle() ? SitePaths.parent(file.folder()) : file.folder();
        !folder.isEmpty();
        folder = SitePaths.parent(folder)) {
      if (bundles.contains(folder)) {
        return true;
      }
    }
    return false;
  }

  private Read read(ContentFile file) {
    String text = files.text(file.file());
    FrontMatter parts;
    Settings.Malformed fault = null;
    try {
      parts = FrontMatter.of(text, file.file());
    } catch (Settings.Malformed e) {
      fault = e;
      parts = new FrontMatter(Settings.NONE, "", text);
    }
    Map<String, Integer> keyLines = new HashMap<>();
    for (String plural : plurals) {
      if (parts.settings().has(plural)) {
        keyLines.put(plural, parts.lineOf(plural));
      }
    }
    Body body = BodyReader.read(parts.body(), SiteFiles.extension(file.file()), parts.bodyLine());
    return new Read(new Page(file, parts.settings().over(fromName(file)), keyLines, body), fault);
  }

  private Settings fromName(ContentFile file) {
    Matcher name = DATED_NAME.matcher(SitePaths.lastName(file.logicalPath()));
    return datesInNames && name.matches()
        ? new Settings(Map.of("date", name.group(1), "slug", name.group(2)))
        : Settings.NONE;
  }
}
