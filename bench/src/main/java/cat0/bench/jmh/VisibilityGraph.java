package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.core.Plane;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.BidirectionalDijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * The textbook baseline for a map with no pinched corner: join the reflex corners that see each
 * other, add a query's two grid points, and run JGraphT's Dijkstra from both ends.
 */
final class VisibilityGraph {
  private final Complex map;
  private final Plane plane;
  private final Graph<Integer, DefaultWeightedEdge> graph =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

  VisibilityGraph(Complex map) {
    this.map = map;
    this.plane = map.plane().orElseThrow();
    for (int v = 0; v < map.vertexCount(); v++) {
      int free = 0;
      for (int cell = 0; cell < 4; cell++) {
        free += isFree(x(v) - cell % 2, y(v) - cell / 2) ? 1 : 0;
      }
      if (free == 3) {
        add(v);
      }
    }
  }

  double distance(int from, int to) {
    boolean addedFrom = add(from);
    boolean addedTo = add(to);
    double length = BidirectionalDijkstraShortestPath.findPathBetween(graph, from, to).getWeight();
    if (addedFrom) {
      graph.removeVertex(from);
    }
    if (addedTo) {
      graph.removeVertex(to);
    }
    return length;
  }

  /** Adds a grid point if it is new. It can see only where steps that all lead away from it go. */
  private boolean add(int source) {
    if (!graph.addVertex(source)) {
      return false;
    }
    Set<Integer> seen = new HashSet<>();
    Deque<Integer> open = new ArrayDeque<>(Set.of(source));
    while (!open.isEmpty()) {
      int v = open.poll();
      for (int edge = 0; edge < map.degree(v); edge++) {
        int w = map.neighbor(v, edge);
        if (blocks(source, w) > blocks(source, v) && seen.add(w)) {
          open.add(w);
          if (graph.containsVertex(w) && sees(source, w)) {
            Graphs.addEdge(graph, source, w, Math.hypot(x(w) - x(source), y(w) - y(source)));
          }
        }
      }
    }
    return true;
  }

  /**
   * Tells whether the line between two grid points, joined by such steps, meets only free cells.
   */
  private boolean sees(int from, int to) {
    int width = Math.abs(x(to) - x(from));
    int height = Math.abs(y(to) - y(from));
    int i = 0;
    int j = 0;
    while (i < width && j < height) {
      if (!isFree(
          x(to) > x(from) ? x(from) + i : x(from) - i - 1,
          y(to) > y(from) ? y(from) + j : y(from) - j - 1)) {
        return false;
      }
      long order = (i + 1L) * height - (j + 1L) * width;
      i += order <= 0 ? 1 : 0;
      j += order >= 0 ? 1 : 0;
    }
    return true;
  }

  private int blocks(int u, int v) {
    return Math.abs(x(u) - x(v)) + Math.abs(y(u) - y(v));
  }

  private boolean isFree(int column, int row) {
    return plane.contains(column + 0.5, row + 0.5);
  }

  private int x(int vertex) {
    return (int) plane.x(vertex);
  }

  private int y(int vertex) {
    return (int) plane.y(vertex);
  }
}
