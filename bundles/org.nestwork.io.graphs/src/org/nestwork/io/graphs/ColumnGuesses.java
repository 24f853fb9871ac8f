package org.nestwork.io.graphs;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.nestwork.io.Draft;
import org.nestwork.model.Element;
import org.nestwork.model.Owner;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.ElementFields;
import org.nestwork.scene.Colors;

/** Notices attributes that are dates, colours or sizes, which graph files have no types for. */
final class ColumnGuesses {
  private static final Pattern ISO_DATE =
      Pattern.compile("\\d{4}(-(0[1-9]|1[0-2])(-\\d\\d(T[\\d:.+Z-]+)?)?)?");

  private final Map<Owner, Set<String>> dated =
      Map.of(Owner.NODE, new HashSet<>(), Owner.LINK, new HashSet<>());
  private final Map<Owner, Set<String>> other =
      Map.of(Owner.NODE, new HashSet<>(), Owner.LINK, new HashSet<>());
  private final Set<Object> colors = new HashSet<>();
  private final Set<Double> sizes = new HashSet<>();

  void see(Element element, String attribute, Object value) {
    if (attribute == null) {
      return;
    }
    Owner owner = ElementFields.ownerOf(element);
    if (other.get(owner).contains(attribute)
        || !(value instanceof String text)
        || !ISO_DATE.matcher(text).matches()) {
      other.get(owner).add(attribute);
    } else if (text.contains("-")) {
      dated.get(owner).add(attribute);
    }
    if (owner == Owner.NODE
        && attribute.equals(GraphBuilder.COLOR)
        && Colors.parse(value.toString()) >= 0) {
      colors.add(value);
    }
    if (owner == Owner.NODE
        && attribute.equals(GraphBuilder.SIZE)
        && value instanceof Number size) {
      sizes.add(size.doubleValue());
    }
  }

  void apply(Draft draft) {
    dated.forEach(
        (owner, names) ->
            names.stream()
                .filter(name -> !other.get(owner).contains(name))
                .forEach(name -> draft.column(owner, name, ValueType.DATE)));
    // One colour or size for all is a program's default, and says less than kind and degree do.
    if (colors.size() > 1) {
      draft.view().getStyle().setColorBy(GraphBuilder.COLOR);
    }
    if (sizes.size() > 1) {
      draft.view().getStyle().setSizeBy(GraphBuilder.SIZE);
    }
  }
}
