package org.nestwork.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nestwork.model.GroupStyle;
import org.nestwork.model.Style;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;

/**
 * Turns a style into a {@link Look}. Colours and sizes are scaled over the whole network, so a node
 * looks the same under every filter, and a new filter only picks from what is known.
 */
final class Styling {
  private static final double SMALLEST = 5;
  private static final double LARGEST = 20;
  private static final double UNIFORM = 7;
  private static final int RAMP_STEPS = 4;

  /** The latest styling of each network. It must not refer to that network. */
  private static final Map<Snapshot, Styling> LATEST =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final Style style;
  private final ColorGroups groups;
  private final Palette palette;
  private final ColorGroups.Links linkGroups;
  private final Look all;

  private Styling(Snapshot whole, Style style) {
    this.style = style;
    palette = Palette.of(style.getPalette());
    groups = new ColorGroups(style, palette);
    NodeValues values = new NodeValues(whole);
    int count = whole.nodes().size();
    String colorField = known(values, style.getColorBy(), NodeValues.GROUP);
    boolean hasEvents =
        whole.nodeFields().stream()
            .anyMatch(field -> field.name().equals(Field.EVENTS) && field.isNumeric());
    String sizeField =
        known(values, style.getSizeBy(), hasEvents ? Field.EVENTS : NodeValues.LINKS);
    boolean ramp = values.isNumeric(colorField) && !NodeValues.numbersGroups(colorField);
    int[] colors = new int[count];
    int[] nodeGroups = new int[count];
    List<Legend.Entry> entries =
        ramp
            ? colorByRamp(values.numbers(colorField), colors, nodeGroups)
            : colorByGroup(colorField, values.column(colorField), colors, nodeGroups);
    Shape[] shapes = new Shape[count];
    Arrays.setAll(shapes, node -> ramp ? Shape.CIRCLE : entries.get(nodeGroups[node]).shape());
    double[] radii = radii(values.numbers(sizeField));
    Object[] texts = values.column(known(values, style.getLabelBy(), Field.LABEL));
    String[] labels = new String[count];
    BitSet monospace = new BitSet();
    for (int node = 0; node < count; node++) {
      labels[node] = Values.format(texts[node]);
      GroupStyle own = groups.styleOf(whole.nodes().get(node).group());
      if (own != null) {
        radii[node] *= own.getScale();
        labels[node] = Objects.requireNonNullElse(own.getLabelPrefix(), "") + labels[node];
        monospace.set(node, own.isMonospace());
      }
    }
    linkGroups =
        groups.colorLinks(whole, colorField.equals(NodeValues.GROUP) ? entries : List.of());
    Legend legend = new Legend(colorField, entries, ramp, sizeField, List.of());
    all =
        new Look(
            colors,
            radii,
            shapes,
            labels,
            monospace,
            nodeGroups,
            linkGroups.colors(),
            linkWidths(whole),
            legend);
  }

  /** How the chosen nodes and links look. The style must be a copy that nobody changes. */
  static Look look(Snapshot whole, Style style, BitSet nodes, BitSet links) {
    Styling styling = LATEST.get(whole);
    if (styling == null || !EcoreUtil.equals(styling.style, style)) {
      styling = new Styling(whole, style);
      LATEST.put(whole, styling);
    }
    return styling.all.part(nodes, links, styling.legend(nodes, links));
  }

  private Legend legend(BitSet nodes, BitSet links) {
    Legend whole = all.legend();
    int[] counts = new int[whole.nodes().size()];
    if (!whole.ramp()) {
      nodes.stream().forEach(node -> counts[all.groups()[node]]++);
    }
    List<Legend.Entry> entries =
        IntStream.range(0, counts.length)
            .mapToObj(i -> ColorGroups.counted(whole.nodes().get(i), counts[i]))
            .toList();
    return new Legend(
        whole.colorField(),
        entries,
        whole.ramp(),
        whole.sizeField(),
        linkGroups.legend(links, palette.size()));
  }

  /** A style may name a field that has since gone. */
  private static String known(NodeValues values, String field, String otherwise) {
    return field != null && values.fields().stream().anyMatch(each -> each.name().equals(field))
        ? field
        : otherwise;
  }

  private List<Legend.Entry> colorByGroup(
      String field, Object[] column, int[] colors, int[] nodeGroups) {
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
    for (int node = 0; node < colors.length; node++) {
      String name = names[node];
      nodeGroups[node] = entryOf.get(name);
      colors[node] =
          name.startsWith("#") && Colors.parse(name) >= 0
              ? Colors.parse(name)
              : entries.get(nodeGroups[node]).color();
    }
    return entries;
  }

  private List<Legend.Entry> colorByRamp(double[] numbers, int[] colors, int[] nodeGroups) {
    Range range = Range.of(numbers);
    Arrays.fill(nodeGroups, -1);
    Arrays.setAll(
        colors,
        node ->
            Double.isFinite(numbers[node])
                ? palette.ramp(range.share(numbers[node]))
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
  private static double[] radii(double[] numbers) {
    Range range = Range.of(numbers);
    return DoubleStream.of(numbers)
        .map(
            number ->
                range.isFlat()
                    ? UNIFORM
                    : SMALLEST + (LARGEST - SMALLEST) * Math.sqrt(range.share(number)))
        .toArray();
  }

  private double[] linkWidths(Snapshot whole) {
    String field = Objects.requireNonNullElse(style.getWidthBy(), Field.WEIGHT);
    ToDoubleFunction<LinkData> number =
        field.equals(Field.WEIGHT)
            ? LinkData::weight
            : link -> link.get(field) instanceof Number value ? value.doubleValue() : Double.NaN;
    double[] widths = whole.links().stream().mapToDouble(number).toArray();
    Range range = Range.of(widths);
    // A repertory's weights only steer the layout, so unasked they barely show.
    boolean repertory =
        style.getWidthBy() == null
            && whole.linkFields().stream().anyMatch(each -> each.name().equals(Field.STYLE));
    double gain = repertory ? 0.4 : 4;
    Arrays.setAll(widths, link -> 1.1 + gain * range.share(widths[link]));
    return widths;
  }
}
