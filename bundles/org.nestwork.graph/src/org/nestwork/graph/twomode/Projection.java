package org.nestwork.graph.twomode;

import java.util.BitSet;
import org.nestwork.graph.Graph;

/**
 * A one-mode projection. Nodes keep the numbers that they have in the two-mode graph.
 *
 * @param nodes the nodes of the projection: the whole side, linked or not, and, if an edge lies
 *     within a side, whatever else is two steps from it
 * @param graph the links, ordered by source and then target; nodes outside the projection have none
 * @param via for {@link Weighting#MULTI} the shared neighbour behind each link; otherwise empty
 */
public record Projection(BitSet nodes, Graph graph, int[] via) {}
