package org.nestwork.io.hugo.source;

import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.nestwork.io.hugo.site.Moments;

/**
 * A content file with its settings, those that cascade from above included.
 *
 * @param keyLines the line on which each taxonomy's key is given
 */
record Page(ContentFile file, Settings settings, Map<String, Integer> keyLines, Body body) {
  Page with(Settings other) {
    return new Page(file, other, keyLines, body);
  }

  Optional<OffsetDateTime> date() {
    return Moments.parse(
        settings.first("date", "publishdate", "pubdate", "published", "lastmod", "modified"));
  }

  List<String> terms(String plural) {
    return (settings.has(plural) ? settings : settings.table("params")).list(plural);
  }

  /** Whether Hugo is told to write no page for it. */
  boolean isHeadless() {
    String render = settings.table("build").over(settings.table("_build")).text("render");
    return file.isBundle() && settings.flag("headless")
        || Set.of("never", "false", "link").contains(render);
  }

  String description() {
    String given = settings.first("description", "summary");
    return given.isEmpty() ? body.opening() : given;
  }

  String image() {
    return Stream.of(
            settings.first(
                "images",
                "image",
                "featured_image",
                "featuredimage",
                "featureimage",
                "cover",
                "thumbnail"),
            settings.table("cover").text("image"),
            body.image())
        .filter(image -> !image.isEmpty())
        .findFirst()
        .orElse("");
  }
}
