package cat0.testkit;

import cat0.core.Complex;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The edges and faces of a rectangular complex, found from its weighted graph alone. */
final class Surface {
  /** An edge with a direction. */
  record Edge(int from, int to) {}

  private final List<Map<Integer, Double>> lengths = new ArrayList<>();
  private final Map<Edge, List<Edge>> opposites = new HashMap<>();

  Surface(Complex complex) {
    for (int v = 0; v < complex.vertexCount(); v++) {
      Map<Integer, Double> edges = new LinkedHashMap<>();
      for (int edge = 0; edge < complex.degree(v); edge++) {
        edges.put(complex.neighbor(v, edge), complex.length(complex.edgeClass(v, edge)));
      }
      lengths.add(edges);
    }
    for (int from = 0; from < complex.vertexCount(); from++) {
      for (int to : neighbors(from)) {
        opposites.put(new Edge(from, to), findOpposites(from, to));
      }
    }
  }

  Set<Integer> neighbors(int vertex) {
    return lengths.get(vertex).keySet();
  }

  double length(int from, int to) {
    return Objects.requireNonNull(lengths.get(from).get(to));
  }

  /** Returns the opposite side, in the same direction, of every face on an edge. */
  List<Edge> opposites(int from, int to) {
    return Objects.requireNonNull(opposites.get(new Edge(from, to)));
  }

  private List<Edge> findOpposites(int from, int to) {
    List<Edge> found = new ArrayList<>();
    for (int a : neighbors(from)) {
      for (int b : neighbors(to)) {
        if (a != to && b != from && neighbors(a).contains(b)) {
          found.add(new Edge(a, b));
        }
      }
    }
    return found;
  }
}
