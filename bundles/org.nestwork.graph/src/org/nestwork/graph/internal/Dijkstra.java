package org.nestwork.graph.internal;

import java.util.Arrays;

/** Shortest distances by weight from one node after another, on a binary heap. */
public final class Dijkstra {
  private final Adjacency arcs;
  private final double[] distance;
  private final int[] previous;
  private final int[] order;
  private final int[] heap;
  private final int[] heapPosition;
  private int heapSize;
  private int reached;

  /** Prepares to search along the given arcs. */
  public Dijkstra(Adjacency arcs) {
    this.arcs = arcs;
    distance = new double[arcs.size()];
    Arrays.fill(distance, Double.POSITIVE_INFINITY);
    previous = new int[arcs.size()];
    order = new int[arcs.size()];
    heap = new int[arcs.size()];
    heapPosition = new int[arcs.size()];
  }

  /** Searches from a node and returns how many nodes it reached, itself included. */
  public int search(int source) {
    for (int i = 0; i < reached; i++) {
      distance[order[i]] = Double.POSITIVE_INFINITY;
    }
    reached = 0;
    distance[source] = 0;
    rise(source, heapSize++);
    while (heapSize > 0) {
      int v = pop();
      order[reached++] = v;
      for (int i = arcs.start()[v]; i < arcs.start()[v + 1]; i++) {
        int w = arcs.nodes()[i];
        double through = distance[v] + arcs.weight(i);
        if (through < distance[w]) {
          int position = Double.isInfinite(distance[w]) ? heapSize++ : heapPosition[w];
          distance[w] = through;
          previous[w] = v;
          rise(w, position);
        }
      }
    }
    return reached;
  }

  /** The nodes that the last search reached, nearest first. */
  public int reached(int rank) {
    return order[rank];
  }

  /** The distance to a node; infinite if it was not reached. */
  public double distance(int node) {
    return distance[node];
  }

  /** The node before a reached one on a shortest path. */
  public int previous(int node) {
    return previous[node];
  }

  private void rise(int node, int from) {
    int at = from;
    while (at > 0 && distance[heap[(at - 1) / 2]] > distance[node]) {
      put(heap[(at - 1) / 2], at);
      at = (at - 1) / 2;
    }
    put(node, at);
  }

  private int pop() {
    int nearest = heap[0];
    int last = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      if (child + 1 < heapSize && distance[heap[child + 1]] < distance[heap[child]]) {
        child++;
      }
      if (distance[heap[child]] >= distance[last]) {
        break;
      }
      put(heap[child], at);
      at = child;
    }
    put(last, at);
    return nearest;
  }

  private void put(int node, int position) {
    heap[position] = node;
    heapPosition[node] = position;
  }
}
