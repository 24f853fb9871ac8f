package org.nestwork.scene.live;

import java.util.HashSet;
import java.util.stream.Stream;
import org.nestwork.model.Facet;
import org.nestwork.model.Filter;
import org.nestwork.model.Owner;
import org.nestwork.model.data.Field;
import org.nestwork.model.repertory.Category;
import org.nestwork.scene.Filtering;
import org.nestwork.scene.Legend;
import org.nestwork.scene.NodeValues;

/** Hides and shows the nodes of one legend entry, through the facets of a filter. */
public final class GroupSwitch {
  private GroupSwitch() {}

  public static boolean isOff(Filter filter, Legend legend, Legend.Entry entry) {
    return !entry.values().isEmpty()
        && Filtering.find(filter, Owner.NODE, fieldOf(legend, entry))
            .filter(facet -> isOff(facet, entry.values().get(0)))
            .isPresent();
  }

  /** Whether a facet leaves out the elements with this value. */
  public static boolean isOff(Facet facet, String value) {
    return facet.getHidden().contains(value)
        || !facet.getKept().isEmpty() && !facet.getKept().contains(value);
  }

  public static void flip(Filter filter, Legend legend, Legend.Entry entry) {
    boolean off = isOff(filter, legend, entry);
    Facet facet = Filtering.facet(filter, Owner.NODE, fieldOf(legend, entry));
    facet.getHidden().removeAll(new HashSet<>(entry.values()));
    if (!off) {
      facet.getHidden().addAll(entry.values());
    } else if (!facet.getKept().isEmpty()) {
      facet.getKept().addAll(entry.values());
    }
  }

  /** The standard colouring mixes the categories of works with the kinds of everything else. */
  private static String fieldOf(Legend legend, Legend.Entry entry) {
    if (!legend.colorField().equals(NodeValues.GROUP)) {
      return legend.colorField();
    }
    boolean category =
        Stream.of(Category.values()).anyMatch(each -> entry.values().contains(each.label()));
    return category ? Field.CATEGORY : Field.KIND;
  }
}
