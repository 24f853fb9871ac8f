package org.nestwork.analysis.run;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.nestwork.analysis.Subject;
import org.nestwork.core.Words;
import org.nestwork.graph.Graph;
import org.nestwork.model.data.Snapshot;

/** A snapshot made ready for one measure. It remembers what was used, for the record. */
public final class PreparedSubject implements Subject {
  private final Snapshot snapshot;
  private final Traits traits;
  private final Setup setup;
  private final Set<String> remarks = new LinkedHashSet<>();
  private final Graph links;
  private final boolean undirected;
  private SideChoice side;

  PreparedSubject(Snapshot snapshot, Traits traits, Setup setup) {
    this.snapshot = snapshot;
    this.traits = traits;
    boolean weighs = traits.weights() != Traits.WeightUse.NONE;
    if (!weighs && setup.weight() != null) {
      remark("It does not use link weights.");
    }
    this.setup = new Setup(setup.undirected(), weighs ? setup.weight() : null, setup.side());
    links = LinkGraphs.weighted(snapshot, this.setup.weight(), traits.weights(), this::remark);
    boolean oneWay =
        traits.twoMode() && traits.direction() && !setup.undirected() && LinkGraphs.isOneWay(links);
    if (oneWay) {
      remark("All links run from one side to the other, so their direction is ignored.");
    }
    undirected = setup.undirected() || oneWay || !traits.direction();
  }

  @Override
  public Snapshot snapshot() {
    return snapshot;
  }

  @Override
  public Graph graph() {
    return undirected
        ? LinkGraphs.undirected(links, traits.weights())
        : LinkGraphs.directed(snapshot, links);
  }

  /** Like {@link #graph}, but a link without direction among directed ones stands only once. */
  public Graph linksOnce() {
    return undirected ? graph() : links;
  }

  @Override
  public BitSet side() {
    if (side == null) {
      side =
          setup.side() == null
              ? SideChoice.evident(snapshot)
              : SideChoice.named(snapshot, setup.side());
      side.remarkOnAdopted(this::remark);
      if (side.linksWithin() > 0) {
        remark(
            "The values also count "
                + Words.count(side.linksWithin(), "link")
                + " within one side; filter those out for a pure two-mode result.");
      }
    }
    return side.nodes();
  }

  /** Whether the user named the side. */
  public boolean isSideGiven() {
    return setup.side() != null;
  }

  @Override
  public void remark(String sentence) {
    remarks.add(sentence);
  }

  List<String> remarks() {
    return List.copyOf(remarks);
  }

  /** The setup as it was applied, with the side that was found. */
  public Setup used() {
    return new Setup(
        undirected && links.isDirected() && traits.direction(),
        setup.weight(),
        side == null ? null : side.name());
  }
}
