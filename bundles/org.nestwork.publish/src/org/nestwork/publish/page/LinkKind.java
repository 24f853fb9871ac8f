package org.nestwork.publish.page;

import org.nestwork.model.data.Kinds;
import org.nestwork.model.data.NodeData;
import org.nestwork.publish.FieldNames;

/**
 * What the side panel calls the nodes at the far end of one kind of link.
 *
 * @param out the heading over the nodes that such links lead to
 * @param in the heading over the nodes that they come from
 * @param both the heading where they have no direction
 * @param nesting 1 where the source is inside the target, -1 the other way, otherwise 0
 */
record LinkKind(String out, String in, String both, int nesting) {
  static LinkKind of(String kind, NodeData target) {
    String name = FieldNames.readable(kind);
    return switch (kind) {
      case Kinds.PART_OF -> new LinkKind("Part of", "Parts", "Related", 1);
      case Kinds.CHILD_OF -> new LinkKind("Parent", "Children", "Related", 1);
      case Kinds.PATH -> new LinkKind("Along this path", "On the path", name, -1);
      // A blog post points to its tag, while in a Scalar book the tag points to what it marks.
      case Kinds.TAG ->
          target.kind().equals(Kinds.TAG)
              ? new LinkKind("Tags", "Tagged with this", "Tags", 0)
              : new LinkKind("Tagged with this", "Tags", "Tags", 0);
      case Kinds.LINK -> new LinkKind("Links", "Backlinks", "Linked with", 0);
      case Kinds.REFERENCE -> new LinkKind("Refers to", "Referred to by", name, 0);
      case Kinds.ANNOTATION -> new LinkKind("Annotates", "Annotations", name, 0);
      case Kinds.REPLY -> new LinkKind("In reply to", "Replies", name, 0);
      case Kinds.INCLUDE -> new LinkKind("Includes", "Included in", name, 0);
      default -> new LinkKind(name + " →", "← " + name, name, 0);
    };
  }
}
