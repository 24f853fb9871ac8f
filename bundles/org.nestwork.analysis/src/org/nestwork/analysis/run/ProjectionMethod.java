package org.nestwork.analysis.run;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.nestwork.core.Option;
import org.nestwork.graph.twomode.Weighting;

/** The ways to weigh a projection's links, as users choose them. */
public enum ProjectionMethod {
  WEIGHTED(
      "Shared neighbours", "A link's weight is the number of neighbours that its two nodes share."),
  RATIO("Ratio", "The shared neighbours as a share of the whole other side."),
  PLAIN("Plain", "Two nodes are linked if they share any neighbour; links have no weight."),
  MULTI(
      "One link for each shared neighbour",
      "Two nodes get a link of their own for every neighbour that they share."),
  COLLABORATION(
      "Collaboration (Newman)", "Sharing a small club counts for more than sharing a large one."),
  JACCARD(
      "Jaccard",
      "The shared neighbours as a share of all that either node has: how alike the two are."),
  OVERLAP(
      "Overlap",
      "The shared neighbours as a share of those of the smaller node: how far one lies within the other."),
  SUM("Sum of link weights", "Adds the weights of both links to each shared neighbour."),
  MIN("Minimum of link weights", "Adds the smaller of the two weights for each shared neighbour."),
  PRODUCT(
      "Product of link weights", "Adds the product of the two weights for each shared neighbour."),
  COSINE("Cosine of link weights", "How alike the two nodes spread their weights, from 0 to 1.");

  private final String label;
  private final String description;

  ProjectionMethod(String label, String description) {
    this.label = label;
    this.description = description;
  }

  /** The method with this id, or a refusal that lists the ones there are. */
  public static ProjectionMethod named(String id) {
    List<String> ids = Stream.of(values()).map(ProjectionMethod::id).toList();
    String checked = new Option("--method", "", "", Option.Type.CHOICE, null, ids).check(id);
    return values()[ids.indexOf(checked)];
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  public String description() {
    return description;
  }

  public Weighting weighting() {
    return Weighting.valueOf(name());
  }
}
