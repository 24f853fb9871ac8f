package org.nestwork.io.hugo.source;

import java.util.List;

/**
 * What is kept of a content file's text.
 *
 * @param opening the words of its first paragraph
 * @param image its first picture, or empty
 */
record Body(List<Link> links, String opening, String image) {
  /**
   * A link in the text.
   *
   * @param ref whether it names a content file, by {@code ref} or {@code relref}, and not a URL
   * @param language the language that a ref asks for, or empty
   */
  record Link(String target, boolean ref, String language, int line) {}
}
