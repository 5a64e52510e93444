package cat0.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Finds the rectangles round a vertex from the arcs alone, without trying all pairs of edges. */
final class LinkReader {
  private final Complex complex;
  private final Arcs arcs;
  private final IntArrayList ends = new IntArrayList();

  LinkReader(Complex complex) {
    this.complex = complex;
    this.arcs = complex.arcs;
  }

  /**
   * Returns the link's edges as consecutive pairs of nodes, in a list that the next call reuses.
   */
  IntArrayList edges(int vertex) {
    ends.clear();
    int first = arcs.starts[vertex];
    int firstUp = arcs.firstUp(vertex);
    for (int arc = first; arc < arcs.starts[vertex + 1]; arc++) {
      if (arc < firstUp) {
        for (int other = first; other < arc; other++) {
          add(other - first, arc - first);
        }
        continue;
      }
      // A rectangle with this up edge has a parallel to its other side at the edge's far end.
      int far = arcs.targets[arc];
      for (int side = arcs.starts[far]; side < arcs.starts[far + 1]; side++) {
        int other =
            arcs.classes[side] == arcs.classes[arc] ? -1 : arcs.find(vertex, arcs.classes[side]);
        if (other >= 0 && other < arc) {
          add(other - first, arc - first);
        }
      }
    }
    return ends;
  }

  Graph graph(int vertex) {
    Names neighbors =
        new Names() {
          @Override
          public String name(int node) {
            return complex.name(complex.neighbor(vertex, node));
          }

          @Override
          public int find(String name) {
            return -1;
          }
        };
    return new Graph(complex.degree(vertex), edges(vertex), neighbors, null);
  }

  private void add(int node, int other) {
    ends.add(node);
    ends.add(other);
  }
}
