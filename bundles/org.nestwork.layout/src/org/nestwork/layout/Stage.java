package org.nestwork.layout;

import java.util.BitSet;
import java.util.List;
import org.nestwork.graph.Graph;

/**
 * What a {@link Layout} works on. Arrays are indexed by node; y grows downwards.
 *
 * @param nesting only the edges of {@code graph} that run from a part to its whole
 * @param x where nodes lie now, NaN if nowhere yet; the layout overwrites it
 * @param kinds each node's kind
 * @param labels each node's label, for the room that it needs
 * @param selection the nodes that the user has selected; may be empty
 */
public record Stage(
    Graph graph,
    Graph nesting,
    double[] radii,
    double[] x,
    double[] y,
    BitSet pinned,
    List<String> kinds,
    List<String> labels,
    BitSet selection) {}
