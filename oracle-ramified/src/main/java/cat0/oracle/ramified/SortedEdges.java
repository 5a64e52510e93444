package cat0.oracle.ramified;

import cat0.core.Complex;

/** Each vertex's edges, sorted by class: the paper's lists Q(v). */
final class SortedEdges {
  private final int[] starts;
  private final int[] classes;
  private final int[] neighbors;

  /** Merges each vertex's down edges with its others; the complex has both groups sorted. */
  SortedEdges(Complex complex) {
    starts = new int[complex.vertexCount() + 1];
    classes = new int[2 * complex.edgeCount()];
    neighbors = new int[classes.length];
    for (int v = 0; v < complex.vertexCount(); v++) {
      int degree = complex.degree(v);
      int downDegree = complex.downDegree(v);
      starts[v + 1] = starts[v] + degree;
      for (int slot = starts[v], down = 0, up = downDegree; slot < starts[v + 1]; slot++) {
        boolean downFirst =
            up == degree
                || (down < downDegree && complex.edgeClass(v, down) < complex.edgeClass(v, up));
        int edge = downFirst ? down++ : up++;
        classes[slot] = complex.edgeClass(v, edge);
        neighbors[slot] = complex.neighbor(v, edge);
      }
    }
  }

  static long bytes(Complex complex) {
    return Integer.BYTES * (complex.vertexCount() + 4L * complex.edgeCount());
  }

  /** Returns a vertex's neighbour along its edge of this class, or -1, by binary search. */
  int across(int vertex, int edgeClass) {
    int low = starts[vertex];
    int high = starts[vertex + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      int found = classes[middle];
      if (found == edgeClass) {
        return neighbors[middle];
      } else if (found < edgeClass) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }
}
