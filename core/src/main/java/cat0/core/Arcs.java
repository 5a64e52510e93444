package cat0.core;

import java.util.Arrays;

/**
 * The edges of a median graph, each seen from both ends as an arc. A vertex's arcs are consecutive:
 * first those that lead down, toward vertex 0, and then the others, each group sorted by class.
 */
final class Arcs {
  /** Scanning this many arcs costs less than a cache miss at another vertex. */
  private static final int FEW = 8;

  final int[] starts;
  final int[] targets;
  final int[] classes;
  final byte[] downDegrees;

  Arcs(int[] starts) {
    this.starts = starts;
    targets = new int[starts[starts.length - 1]];
    classes = new int[targets.length];
    downDegrees = new byte[starts.length - 1];
  }

  int firstUp(int vertex) {
    return starts[vertex] + downDegrees[vertex];
  }

  /** Returns the vertex's down arc of this class, or -1. */
  int findDown(int vertex, int edgeClass) {
    for (int arc = starts[vertex], end = firstUp(vertex); arc < end; arc++) {
      if (classes[arc] == edgeClass) {
        return arc;
      }
    }
    return -1;
  }

  /** Returns the vertex's arc of this class, or a negative number. */
  int find(int vertex, int edgeClass) {
    int down = findDown(vertex, edgeClass);
    return down >= 0
        ? down
        : Arrays.binarySearch(classes, firstUp(vertex), starts[vertex + 1], edgeClass);
  }

  /** Returns either arc of the edge between two vertices, or -1. */
  int findBetween(int u, int v) {
    if (starts[u + 1] - starts[u] > FEW) {
      return Math.max(findDownTo(u, v), findDownTo(v, u));
    }
    for (int arc = starts[u]; arc < starts[u + 1]; arc++) {
      if (targets[arc] == v) {
        return arc;
      }
    }
    return -1;
  }

  /** Returns the down arc from {@code upper} to {@code lower}, or -1. */
  int findDownTo(int upper, int lower) {
    for (int arc = starts[upper], end = firstUp(upper); arc < end; arc++) {
      if (targets[arc] == lower) {
        return arc;
      }
    }
    return -1;
  }
}
