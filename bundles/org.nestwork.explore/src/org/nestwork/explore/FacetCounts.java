package org.nestwork.explore;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.nestwork.core.UsageException;
import org.nestwork.model.Filter;
import org.nestwork.model.Owner;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.data.Values;
import org.nestwork.scene.Filtering;
import org.nestwork.scene.NodeValues;
import org.nestwork.scene.Years;

/**
 * Counts how many of each value are shown or, for a value that is off, would be without its facet.
 */
public final class FacetCounts {
  private static final int BINS = 24;
  private static final int YEAR_BINS = 150;

  private final Snapshot whole;
  private final Filter filter;
  private Filtering.Result left;

  /** The empty string stands for "no value". */
  public record Count(FacetField facet, String value, int count) {}

  /** The filter must be a copy that no other thread changes. */
  public FacetCounts(Snapshot whole, Filter filter) {
    this.whole = whole;
    this.filter = filter;
  }

  /** Every value of the field, ordered by its count in the whole network so that rows stay put. */
  public List<Count> values(FacetField facet) {
    Object[] values = facet.values(whole);
    BitSet wouldShow = without(facet);
    BitSet shown = of(facet, left());
    Map<String, int[]> counts = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      List<?> items = Values.items(values[i]);
      for (Object item :
          items.isEmpty() ? List.of("") : items.size() == 1 ? items : new HashSet<>(items)) {
        int[] tally = counts.computeIfAbsent(Values.format(item), unused -> new int[3]);
        tally[0]++;
        tally[1] += shown.get(i) ? 1 : 0;
        tally[2] += wouldShow.get(i) ? 1 : 0;
      }
    }
    return counts.entrySet().stream()
        .sorted(
            Comparator.comparing((Map.Entry<String, int[]> entry) -> entry.getKey().isEmpty())
                .thenComparingInt(entry -> -entry.getValue()[0])
                .thenComparing(Map.Entry::getKey))
        .map(
            entry ->
                new Count(
                    facet,
                    entry.getKey(),
                    entry.getValue()[facet.isShown(filter, entry.getKey()) ? 1 : 2]))
        .toList();
  }

  public Histogram histogram(FacetField facet) {
    return Histogram.of(facet.values(whole), without(facet), BINS);
  }

  /** Which the timeline counts: nodes if they are dated, otherwise links. */
  public Owner dated() {
    return Years.fieldsOf(whole.nodeFields()).isEmpty() ? Owner.LINK : Owner.NODE;
  }

  /** How many are dated in each year, whatever period is chosen. */
  public Histogram years() {
    Filter timeless = EcoreUtil.copy(filter);
    timeless.unsetFromYear();
    timeless.unsetToYear();
    timeless.setHideUndated(false);
    Filtering.Result result = apply(timeless);
    if (dated() == Owner.NODE) {
      return Histogram.of(new NodeValues(whole).column(NodeValues.YEAR), result.nodes(), YEAR_BINS);
    }
    List<String> fields = Years.fieldsOf(whole.linkFields());
    return Histogram.of(
        whole.links().stream()
            .map(link -> fields.isEmpty() ? null : Years.of(link.values(), fields))
            .toArray(),
        result.links(),
        YEAR_BINS);
  }

  private BitSet without(FacetField facet) {
    if (facet.in(filter).isEmpty()) {
      return of(facet, left());
    }
    Filter others = EcoreUtil.copy(filter);
    facet.clear(others);
    return of(facet, apply(others));
  }

  private Filtering.Result left() {
    if (left == null) {
      left = apply(EcoreUtil.copy(filter));
    }
    return left;
  }

  private static BitSet of(FacetField facet, Filtering.Result result) {
    return facet.owner() == Owner.NODE ? result.nodes() : result.links();
  }

  /** A query that no longer fits the network is ignored here as it is in the editor. */
  private Filtering.Result apply(Filter copy) {
    try {
      return Filtering.apply(whole, copy);
    } catch (UsageException e) {
      copy.setQuery(null);
      return Filtering.apply(whole, copy);
    }
  }
}
