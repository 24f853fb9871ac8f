package org.nestwork.scene;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.core.Finding;
import org.nestwork.core.Report;
import org.nestwork.model.Filter;
import org.nestwork.model.Owner;
import org.nestwork.model.data.Field;
import org.nestwork.model.data.LinkData;
import org.nestwork.model.data.NodeData;
import org.nestwork.model.data.Snapshot;

/**
 * The filters of the command line. Kinds are matched without regard to case; the query may be null.
 */
public record Narrowing(
    List<String> nodeKinds, List<String> linkKinds, String query, boolean dropOrphans) {
  public boolean isEmpty() {
    return nodeKinds.isEmpty() && linkKinds.isEmpty() && query == null && !dropOrphans;
  }

  /** Adds these conditions to a filter, and returns it. */
  public Filter apply(Snapshot whole, Filter filter) {
    keep(filter, Owner.NODE, nodeKinds, whole);
    keep(filter, Owner.LINK, linkKinds, whole);
    if (query != null) {
      Queries.check(whole, query.isBlank() ? "*:*" : query);
      boolean both = filter.getQuery() != null && !filter.getQuery().isBlank() && !query.isBlank();
      filter.setQuery(both ? "(" + filter.getQuery() + ") AND (" + query + ")" : query);
    }
    filter.setHideOrphans(filter.isHideOrphans() || dropOrphans);
    return filter;
  }

  /** A warning for each kind that is asked for but does not occur. */
  public List<Finding> absentKinds(Snapshot whole) {
    Report report = new Report();
    for (Owner owner : Owner.VALUES) {
      for (String kind : owner == Owner.NODE ? nodeKinds : linkKinds) {
        Set<String> present = kinds(whole, owner);
        if (present.stream().noneMatch(kind.strip()::equalsIgnoreCase)) {
          report.warn(
              "absent-kind",
              null,
              "There is no "
                  + owner
                  + " of the kind \""
                  + kind
                  + "\"; there are "
                  + String.join(", ", present)
                  + ".");
        }
      }
    }
    return report.findings();
  }

  private static void keep(Filter filter, Owner owner, List<String> wanted, Snapshot whole) {
    if (!wanted.isEmpty()) {
      List<String> hidden = Filtering.facet(filter, owner, Field.KIND).getHidden();
      kinds(whole, owner).stream()
          .filter(kind -> wanted.stream().map(String::strip).noneMatch(kind::equalsIgnoreCase))
          .forEach(hidden::add);
    }
  }

  private static Set<String> kinds(Snapshot whole, Owner owner) {
    Stream<String> kinds =
        owner == Owner.NODE
            ? whole.nodes().stream().map(NodeData::kind)
            : whole.links().stream().map(LinkData::kind);
    return kinds.collect(Collectors.toCollection(TreeSet::new));
  }
}
