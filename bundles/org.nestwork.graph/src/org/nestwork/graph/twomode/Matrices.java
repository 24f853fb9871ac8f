package org.nestwork.graph.twomode;

import java.util.Arrays;
import java.util.BitSet;
import org.nestwork.graph.Graph;

/** Converts between graphs and dense matrices, in which 0 means no edge. */
public final class Matrices {
  /** How the entries of an adjacency matrix become edges. */
  public enum Entries {
    /** One weighted edge each. If undirected, an entry below the diagonal overrules its mirror. */
    SIMPLE,
    /** One weighted edge each. If undirected, entries below the diagonal are ignored. */
    MULTIGRAPH,
    /** Like {@link #MULTIGRAPH}, but a whole number k makes k edges of weight 1. */
    COUNTS
  }

  private Matrices() {}

  /**
   * The weights of the edges from one side (rows) to the other (columns), each in ascending order.
   * Parallel edges add up, and edges within a side are left out.
   */
  public static double[][] biadjacency(Graph graph, BitSet side) {
    int[] index = new int[graph.nodeCount()];
    int rows = 0;
    int columns = 0;
    for (int v = 0; v < index.length; v++) {
      index[v] = side.get(v) ? rows++ : columns++;
    }
    double[][] matrix = new double[rows][columns];
    for (int e = 0; e < graph.edgeCount(); e++) {
      int from =
          graph.isDirected() || side.get(graph.source(e)) ? graph.source(e) : graph.target(e);
      int to = graph.opposite(e, from);
      if (side.get(from) && !side.get(to)) {
        matrix[index[from]][index[to]] += graph.weight(e);
      }
    }
    return matrix;
  }

  /** An undirected two-mode graph whose first nodes are the rows, and the rest the columns. */
  public static Graph fromBiadjacency(double[][] matrix) {
    int columns = matrix.length == 0 ? 0 : matrix[0].length;
    requireColumns(matrix, columns);
    EdgeList edges = new EdgeList();
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < columns; column++) {
        if (matrix[row][column] != 0) {
          edges.add(row, matrix.length + column, matrix[row][column]);
        }
      }
    }
    return edges.toGraph(matrix.length + columns, false);
  }

  /** The graph of a square matrix, as NetworkX's {@code from_numpy_array} reads it. */
  public static Graph fromAdjacency(double[][] matrix, boolean directed, Entries entries) {
    requireColumns(matrix, matrix.length);
    EdgeList edges = new EdgeList();
    for (int row = 0; row < matrix.length; row++) {
      for (int column = directed ? 0 : row; column < matrix.length; column++) {
        boolean mirrored = !directed && entries == Entries.SIMPLE && matrix[column][row] != 0;
        double entry = mirrored ? matrix[column][row] : matrix[row][column];
        if (entries != Entries.COUNTS && entry != 0) {
          edges.add(row, column, entry);
        } else if (entry != (int) entry) {
          throw new IllegalArgumentException("A count of edges must be whole, not " + entry);
        }
        for (int copy = 0; entries == Entries.COUNTS && copy < entry; copy++) {
          edges.add(row, column, 1);
        }
      }
    }
    return edges.toGraph(matrix.length, directed);
  }

  private static void requireColumns(double[][] matrix, int columns) {
    if (Arrays.stream(matrix).anyMatch(row -> row.length != columns)) {
      throw new IllegalArgumentException(
          "Each row of the matrix must have " + columns + " entries");
    }
  }
}
