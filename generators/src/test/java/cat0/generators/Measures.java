package cat0.generators;

import cat0.core.Complex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Properties of a complex, by plain searches of its graph. */
final class Measures {
  private Measures() {}

  /** Returns the distances in the graph without the vertex {@code avoided}; -1 is out of reach. */
  static int[] distances(Complex complex, int source, int avoided) {
    int[] distances = new int[complex.vertexCount()];
    int[] queue = new int[complex.vertexCount()];
    Arrays.fill(distances, -1);
    distances[source] = 0;
    queue[0] = source;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int edge = 0; edge < complex.degree(queue[head]); edge++) {
        int neighbor = complex.neighbor(queue[head], edge);
        if (distances[neighbor] < 0 && neighbor != avoided) {
          distances[neighbor] = distances[queue[head]] + 1;
          queue[tail++] = neighbor;
        }
      }
    }
    return distances;
  }

  static int[] distances(Complex complex, int source) {
    return distances(complex, source, -1);
  }

  static List<Integer> interval(Complex complex, int p, int q) {
    int[] fromP = distances(complex, p);
    int[] fromQ = distances(complex, q);
    return vertices(complex).filter(v -> fromP[v] + fromQ[v] == fromP[q]).boxed().toList();
  }

  static long cutVertexCount(Complex complex) {
    return vertices(complex)
        .mapToObj(v -> distances(complex, v == 0 ? 1 : 0, v))
        .filter(distances -> Arrays.stream(distances).filter(d -> d < 0).count() > 1)
        .count();
  }

  static IntStream vertices(Complex complex) {
    return IntStream.range(0, complex.vertexCount());
  }

  static IntStream degrees(Complex complex) {
    return vertices(complex).map(complex::degree);
  }

  static int maxDegree(Complex complex) {
    return degrees(complex).max().orElseThrow();
  }

  /** Returns the degrees of a squaregraph's inner vertices, those whose link is a cycle. */
  static IntStream innerDegrees(Complex complex) {
    return vertices(complex)
        .filter(v -> complex.link(v).edgeCount() == complex.degree(v))
        .map(complex::degree);
  }

  static List<Long> counts(Complex complex) {
    return List.of(
        (long) complex.vertexCount(), (long) complex.edgeCount(), complex.rectangleCount());
  }

  static List<String> edges(Complex complex) {
    List<String> edges = new ArrayList<>();
    for (int v = 0; v < complex.vertexCount(); v++) {
      for (int edge = 0; edge < complex.downDegree(v); edge++) {
        long length = Double.doubleToLongBits(complex.length(complex.edgeClass(v, edge)));
        edges.add(complex.name(v) + " " + complex.name(complex.neighbor(v, edge)) + " " + length);
      }
    }
    return edges;
  }
}
