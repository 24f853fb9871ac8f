package org.nestwork.io.hugo.built;

import org.jsoup.select.Selector;
import org.nestwork.core.Options;
import org.nestwork.core.UsageException;

/** The CSS selectors that the user gave; null where the page is to be worked out. */
record Selectors(String post, String title, String tags, String content) {
  static Selectors of(Options options) {
    return new Selectors(
        checked(options, "post-selector"),
        checked(options, "title-selector"),
        checked(options, "tag-selector"),
        checked(options, "content-selector"));
  }

  private static String checked(Options options, String id) {
    if (!options.has(id) || options.text(id).isBlank()) {
      return null;
    }
    try {
      Selector.evaluatorOf(options.text(id));
      return options.text(id);
    } catch (Selector.SelectorParseException | IllegalArgumentException e) {
      throw new UsageException(
          "The option "
              + id
              + " must be a CSS selector such as .post-tags, not \""
              + options.text(id)
              + "\".");
    }
  }
}
