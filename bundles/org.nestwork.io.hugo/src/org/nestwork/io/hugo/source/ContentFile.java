package org.nestwork.io.hugo.source;

import java.util.Set;
import org.nestwork.io.hugo.site.SiteFiles;

/**
 * Where a content file lies in Hugo's content tree.
 *
 * @param file its name from the site's folder
 * @param folder its folder in the content tree: empty, or such as {@code /posts/2024}
 * @param name its name without language and extension
 */
record ContentFile(String file, String folder, String name, String language) {
  private static final Set<String> EXTENSIONS =
      Set.of(
          "md",
          "markdown",
          "mdown",
          "org",
          "html",
          "htm",
          "adoc",
          "asciidoc",
          "ad",
          "rst",
          "pdc",
          "pandoc");

  static boolean isContent(String file) {
    String name = file.substring(file.lastIndexOf('/') + 1);
    return EXTENSIONS.contains(SiteFiles.extension(name)) && !name.startsWith("#");
  }

  static ContentFile of(SiteConfig.Mount mount, String relative, Set<String> languages) {
    String path = "/" + mount.prefix() + relative;
    String name = path.substring(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
    String suffix = SiteFiles.extension(name);
    boolean translated = languages.contains(suffix);
    String from = mount.folder().replaceAll("^\\./|/+$", "");
    return new ContentFile(
        (".".equals(from) ? "" : from + "/") + relative,
        path.substring(0, path.lastIndexOf('/')),
        translated ? name.substring(0, name.lastIndexOf('.')) : name,
        translated ? suffix : mount.language());
  }

  /** Whether it is the text of a home, section or term page. */
  boolean isList() {
    return "_index".equals(name) || "index".equals(name) && folder.isEmpty();
  }

  boolean isBundle() {
    return "index".equals(name) && !folder.isEmpty();
  }

  /** Its place in the content tree; a bundle and a list go by their folder. */
  String logicalPath() {
    return isList() || isBundle() ? folder : folder + "/" + name;
  }

  String section() {
    String[] names = logicalPath().split("/");
    return names.length > (isList() ? 1 : 2) ? names[1] : "";
  }
}
