package org.nestwork.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nestwork.model.GroupStyle;
import org.nestwork.model.Style;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;

/**
 * Turns a style into a {@link Look}. Colours and sizes are scaled over the whole network, so a node
 * looks the same under every filter.
 */
final class Styling {
  private static final double SMALLEST = 5;
  private static final double LARGEST = 20;
  private static final double UNIFORM = 7;
  private static final int RAMP_STEPS = 4;

  private final Snapshot whole;
  private final Snapshot shown;
  private final Style style;
  private final NodeValues values;
  private final ColorGroups groups;
  private final Palette palette;

  /** Each shown node's index in the whole network. */
  private final int[] index;

  Styling(Snapshot whole, Snapshot shown, Style style) {
    this.whole = whole;
    this.shown = shown;
    this.style = style;
    values = new NodeValues(whole);
    palette = Palette.of(style.getPalette());
    groups = new ColorGroups(style, palette);
    index = new int[shown.nodes().size()];
    for (int node = 0, candidate = 0; node < index.length; node++) {
      while (whole.nodes().get(candidate) != shown.nodes().get(node)) {
        candidate++;
      }
      index[node] = candidate;
    }
  }

  Look look() {
    int count = index.length;
    String colorField = known(style.getColorBy(), NodeValues.GROUP);
    boolean hasEvents =
        whole.nodeFields().stream()
            .anyMatch(field -> field.name().equals(Field.EVENTS) && field.isNumeric());
    String sizeField = known(style.getSizeBy(), hasEvents ? Field.EVENTS : NodeValues.LINKS);
    boolean ramp = values.isNumeric(colorField) && !NodeValues.numbersGroups(colorField);
    int[] colors = new int[count];
    int[] nodeGroups = new int[count];
    List<Legend.Entry> entries =
        ramp
            ? colorByRamp(colorField, colors, nodeGroups)
            : colorByGroup(colorField, colors, nodeGroups);
    Shape[] shapes = new Shape[count];
    Arrays.setAll(shapes, node -> ramp ? Shape.CIRCLE : entries.get(nodeGroups[node]).shape());

    double[] radii = radii(sizeField);
    Object[] texts = values.column(known(style.getLabelBy(), Field.LABEL));
    String[] labels = new String[count];
    BitSet monospace = new BitSet();
    for (int node = 0; node < count; node++) {
      labels[node] = Values.format(texts[index[node]]);
      GroupStyle own = groups.styleOf(shown.nodes().get(node).group());
      if (own != null) {
        radii[node] *= own.getScale();
        labels[node] = Objects.requireNonNullElse(own.getLabelPrefix(), "") + labels[node];
        monospace.set(node, own.isMonospace());
      }
    }
    int[] linkColors = new int[shown.links().size()];
    List<Legend.Entry> linkEntries =
        groups.colorLinks(
            whole, shown, colorField.equals(NodeValues.GROUP) ? entries : List.of(), linkColors);
    Legend legend = new Legend(colorField, entries, ramp, sizeField, linkEntries);
    return new Look(
        colors, radii, shapes, labels, monospace, nodeGroups, linkColors, linkWidths(), legend);
  }

  /** A style may name a field that has since gone. */
  private String known(String field, String otherwise) {
    return field != null && values.fields().stream().anyMatch(each -> each.name().equals(field))
        ? field
        : otherwise;
  }

  private List<Legend.Entry> colorByGroup(String field, int[] colors, int[] nodeGroups) {
    Object[] column = values.column(field);
    String[] names = new String[column.length];
    Arrays.setAll(names, node -> ColorGroups.nameOf(column[node]));
    List<Legend.Entry> entries =
        groups.entries(names, field.equals(NodeValues.GROUP) || field.equals(Field.KIND));
    Map<String, Integer> entryOf = new HashMap<>();
    for (int entry = 0; entry < entries.size(); entry++) {
      for (String value : entries.get(entry).values()) {
        entryOf.put(value, entry);
      }
    }
    int[] counts = new int[entries.size()];
    for (int node = 0; node < colors.length; node++) {
      String name = names[index[node]];
      nodeGroups[node] = entryOf.get(name);
      colors[node] =
          name.startsWith("#") && Colors.parse(name) >= 0
              ? Colors.parse(name)
              : entries.get(nodeGroups[node]).color();
      counts[nodeGroups[node]]++;
    }
    return IntStream.range(0, counts.length)
        .mapToObj(
            i -> {
              Legend.Entry entry = entries.get(i);
              return new Legend.Entry(
                  entry.label(), entry.values(), entry.color(), entry.shape(), counts[i]);
            })
        .toList();
  }

  private List<Legend.Entry> colorByRamp(String field, int[] colors, int[] nodeGroups) {
    double[] numbers = values.numbers(field);
    Range range = Range.of(numbers);
    Arrays.fill(nodeGroups, -1);
    Arrays.setAll(
        colors,
        node ->
            Double.isFinite(numbers[index[node]])
                ? palette.ramp(range.share(numbers[index[node]]))
                : ColorGroups.NEUTRAL);
    return IntStream.range(0, RAMP_STEPS)
        .mapToObj(
            step -> {
              double share = step / (RAMP_STEPS - 1.0);
              return new Legend.Entry(
                  Range.brief(range.at(share)), List.of(), palette.ramp(share), Shape.CIRCLE, 0);
            })
        .toList();
  }

  /** A node's area grows with its value. */
  private double[] radii(String field) {
    double[] numbers = values.numbers(field);
    Range range = Range.of(numbers);
    return IntStream.of(index)
        .mapToDouble(
            node ->
                range.isFlat()
                    ? UNIFORM
                    : SMALLEST + (LARGEST - SMALLEST) * Math.sqrt(range.share(numbers[node])))
        .toArray();
  }

  private double[] linkWidths() {
    String field = Objects.requireNonNullElse(style.getWidthBy(), Field.WEIGHT);
    ToDoubleFunction<LinkData> number =
        field.equals(Field.WEIGHT)
            ? LinkData::weight
            : link -> link.get(field) instanceof Number value ? value.doubleValue() : Double.NaN;
    Range range = Range.of(whole.links().stream().mapToDouble(number).toArray());
    // A repertory's weights only steer the layout, so unasked they barely show.
    boolean repertory =
        style.getWidthBy() == null
            && whole.linkFields().stream().anyMatch(each -> each.name().equals(Field.STYLE));
    double gain = repertory ? 0.4 : 4;
    return shown.links().stream()
        .mapToDouble(link -> 1.1 + gain * range.share(number.applyAsDouble(link)))
        .toArray();
  }
}
