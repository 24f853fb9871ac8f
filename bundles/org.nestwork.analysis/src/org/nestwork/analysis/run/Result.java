package org.nestwork.analysis.run;

import java.util.List;
import org.nestwork.model.Element;

/**
 * The outcome of some analysis, as a table to show.
 *
 * @param key the same for a later result that replaces this one
 * @param explanation what it means, and any remarks
 * @param settings how it was made, in words
 * @param headings of the rows' names and values
 * @param degreeCounts how many nodes have each degree, or nothing
 * @param stored the attribute behind it, or null
 */
public record Result(
    String key,
    String title,
    String explanation,
    String settings,
    List<String> headings,
    List<Row> rows,
    List<Integer> degreeCounts,
    StoredMeasure stored,
    boolean stale) {
  /** One line, with the nodes and links that it is about. */
  public record Row(String name, String value, List<? extends Element> elements) {}

  /** The same, marked stale or not. */
  public Result stale(boolean isStale) {
    return new Result(
        key, title, explanation, settings, headings, rows, degreeCounts, stored, isStale);
  }
}
