package org.nestwork.publish;

import java.util.Objects;
import org.nestwork.io.Writing;

/** The author's words around a published network. Each may be empty. */
public record Heading(String title, String caption, String credit) {
  /** From the options of those names; the title is the network's own unless one is given. */
  public static Heading of(Writing writing) {
    return new Heading(
        option(writing, "title", LocalPaths.shortened(writing.snapshot().title())),
        option(writing, "caption", ""),
        option(writing, "credit", ""));
  }

  private static String option(Writing writing, String id, String otherwise) {
    return Objects.requireNonNullElse(writing.options().text(id), otherwise).strip();
  }
}
