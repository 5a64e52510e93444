package cat0.testkit;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A slow solver for rectangular complexes, to test fast ones against. A shortest path is straight
 * but at vertices, so this follows straight rays through the faces to find what sees what, and then
 * runs Dijkstra's algorithm. It reads only the graph and its edge lengths, and uses no interval,
 * oracle or funnel. Answers are good to a relative 1e-12 or so, at any mix of side lengths.
 *
 * <p>It suits up to a few thousand vertices. What each vertex sees is found once and kept, in up to
 * O(n²) space and O(n³) time; beyond that a query takes O(n² log n) time. It is safe to share
 * between threads.
 */
public final class ReferenceSolver {
  private record Visit(int vertex, double distance) {}

  private final Complex complex;
  private final Surface surface;
  private final Map<Integer, Sight> sights = new ConcurrentHashMap<>();

  private ReferenceSolver(Complex complex) {
    this.complex = complex;
    this.surface = new Surface(complex);
  }

  /**
   * Returns the solver for a complex.
   *
   * @throws InputException if the complex has dimension 3 or more
   */
  public static ReferenceSolver of(Complex complex) {
    if (complex.dimension() > 2) {
      throw new InputException(
          "the reference solver needs a rectangular complex, but this one has dimension "
              + complex.dimension());
    }
    return new ReferenceSolver(complex);
  }

  /**
   * Returns the length of the shortest path between two points.
   *
   * @throws InputException if a point belongs to another complex
   */
  public double distance(Point from, Point to) {
    if (from.complex() != complex || to.complex() != complex) {
      throw new InputException("the point belongs to another complex");
    }
    View start = new View(surface, from, to);
    Map<Integer, Double> lastLegs = new View(surface, to, null).vertices();
    double[] distances = new double[complex.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    new Sight(start).relax(0, distances, queue);
    double best = start.toTarget();
    while (!queue.isEmpty() && queue.element().distance < best) {
      Visit visit = queue.remove();
      if (visit.distance == distances[visit.vertex]) {
        double lastLeg = lastLegs.getOrDefault(visit.vertex, Double.POSITIVE_INFINITY);
        best = Math.min(best, visit.distance + lastLeg);
        sights
            .computeIfAbsent(
                visit.vertex, v -> new Sight(new View(surface, complex.point(v), null)))
            .relax(visit.distance, distances, queue);
      }
    }
    return best;
  }

  /** The edges of the visibility graph at one point. */
  private static final class Sight {
    private final int[] vertices;
    private final double[] lengths;

    Sight(View view) {
      vertices = view.vertices().keySet().stream().mapToInt(Integer::intValue).toArray();
      lengths = view.vertices().values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    void relax(double soFar, double[] distances, PriorityQueue<Visit> queue) {
      for (int i = 0; i < vertices.length; i++) {
        if (soFar + lengths[i] < distances[vertices[i]]) {
          distances[vertices[i]] = soFar + lengths[i];
          queue.add(new Visit(vertices[i], soFar + lengths[i]));
        }
      }
    }
  }
}
