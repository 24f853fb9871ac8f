package org.nestwork.model.repertory;

/** What a work is in the repertory, from the largest to the smallest. */
public enum Category {
  SHOW("Show"),
  CONTAINER("Container"),
  MIXED("Mixed"),
  PIECE("Piece"),
  DANCE("Dance");

  /** The style of a link whose part is also performed on its own. */
  public static final String STANDALONE = "Standalone";

  private final String label;

  Category(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
