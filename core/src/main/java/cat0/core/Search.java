package cat0.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Breadth-first search of a graph, one part at a time. */
final class Search {
  private final Graph graph;

  /** The distance from the source of each vertex's part, or -1 if it is not reached yet. */
  final int[] depth;

  /** The first {@link #reached} entries are the vertices in the order of their visit. */
  final int[] order;

  int reached;

  Search(Graph graph) {
    this.graph = graph;
    depth = new int[graph.vertexCount()];
    order = new int[graph.vertexCount()];
    Arrays.fill(depth, -1);
  }

  /** Visits the part that holds {@code source}, and returns its size. */
  int visit(int source) {
    return visit(source, vertex -> true);
  }

  /** Visits what {@code source} reaches through allowed vertices, and returns how many that is. */
  int visit(int source, IntPredicate allowed) {
    int first = reached;
    depth[source] = 0;
    order[reached++] = source;
    for (int next = first; next < reached; next++) {
      int v = order[next];
      for (int arc = graph.starts[v]; arc < graph.starts[v + 1]; arc++) {
        int w = graph.targets[arc];
        if (depth[w] < 0 && allowed.test(w)) {
          depth[w] = depth[v] + 1;
          order[reached++] = w;
        }
      }
    }
    return reached - first;
  }

  /** Returns a neighbour that is one step nearer to the source. */
  int parent(int vertex) {
    int arc = graph.starts[vertex];
    while (depth[graph.targets[arc]] != depth[vertex] - 1) {
      arc++;
    }
    return graph.targets[arc];
  }

  /** Returns an odd cycle among the vertices reached, or an empty array if there is none. */
  int[] oddCycle() {
    for (int v = 0; v < depth.length; v++) {
      for (int arc = graph.starts[v]; depth[v] >= 0 && arc < graph.starts[v + 1]; arc++) {
        if (depth[graph.targets[arc]] == depth[v]) {
          return cycleThrough(v, graph.targets[arc]);
        }
      }
    }
    return IntArrays.EMPTY_ARRAY;
  }

  private int[] cycleThrough(int first, int last) {
    IntArrayList cycle = new IntArrayList();
    IntArrayList back = new IntArrayList();
    int u = first;
    for (int v = last; u != v; u = parent(u), v = parent(v)) {
      cycle.add(u);
      back.add(v);
    }
    cycle.add(u);
    cycle.addElements(cycle.size(), IntArrays.reverse(back.toIntArray()));
    return cycle.toIntArray();
  }
}
