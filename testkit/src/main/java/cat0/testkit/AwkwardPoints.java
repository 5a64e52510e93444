package cat0.testkit;

import cat0.core.Complex;
import cat0.core.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;

/**
 * Random pairs of points that favour the degenerate cases: equal points, points in one cell, on one
 * edge or in one strip, on borders and corners or a hair from them, and at simple fractions, which
 * on equal side lengths put them in line with corners.
 */
final class AwkwardPoints {
  /** The ends of a query. */
  record Pair(Point from, Point to) {
    @Override
    public String toString() {
      return "from " + from + " to " + to;
    }
  }

  private static final double[] FRACTIONS = {0, 0, 1, 0.5, 0.5, 0.25, 0.75, 1e-4, 1 - 1e-4};

  private final Complex complex;
  private final RandomGenerator random;

  AwkwardPoints(Complex complex, RandomGenerator random) {
    this.complex = complex;
    this.random = random;
  }

  /** Returns pairs of every kind in turn. */
  List<Pair> pairs(int count) {
    List<Pair> pairs = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Point from = around(vertex());
      pairs.add(
          switch (i % 10) {
            case 0 -> new Pair(from, from);
            case 1 -> new Pair(from, inCellOf(from));
            case 2 -> new Pair(from, around(from.vertex()));
            case 3 -> new Pair(from, inStripOf(from));
            case 4 -> onOneEdge();
            case 5 -> new Pair(complex.point(vertex()), complex.point(vertex()));
            default -> new Pair(from, around(vertex()));
          });
    }
    return pairs;
  }

  private Pair onOneEdge() {
    int u = vertex();
    if (complex.degree(u) == 0) {
      return new Pair(complex.point(u), complex.point(u));
    }
    int v = neighbor(u);
    return new Pair(complex.point(u).toward(v, fraction()), complex.point(v).toward(u, fraction()));
  }

  /** Returns a point of a closed cell at a vertex. */
  private Point around(int vertex) {
    return complex.degree(vertex) == 0
        ? complex.point(vertex)
        : beside(vertex, neighbor(vertex), fraction());
  }

  /** Returns a point on an edge, moved into a rectangle on that edge if there is one. */
  private Point beside(int vertex, int neighbor, double fraction) {
    Point point = complex.point(vertex).toward(neighbor, fraction);
    int edgeClass = complex.classBetween(vertex, neighbor);
    int side = alongStrip(point.vertex(), edgeClass);
    return side < 0 ? point : point.toward(side, fraction());
  }

  private Point inCellOf(Point point) {
    Point other = complex.point(point.vertex());
    for (int move = 0; move < point.dimension(); move++) {
      other = other.toward(complex.across(other.vertex(), point.edgeClass(move)), fraction());
    }
    return other;
  }

  /** Returns a point further along the strip of a point's first move, often level with it. */
  private Point inStripOf(Point point) {
    if (point.dimension() == 0) {
      return around(point.vertex());
    }
    int edgeClass = point.edgeClass(0);
    int vertex = point.vertex();
    for (int steps = random.nextInt(12); steps > 0; steps--) {
      int next = alongStrip(vertex, edgeClass);
      vertex = next < 0 ? vertex : next;
    }
    double fraction = random.nextBoolean() ? point.fraction(0) : fraction();
    return beside(vertex, complex.across(vertex, edgeClass), fraction);
  }

  /** Returns a random neighbour that has an edge of this class too, or -1. */
  private int alongStrip(int vertex, int edgeClass) {
    int degree = complex.degree(vertex);
    int first = random.nextInt(degree);
    for (int i = 0; i < degree; i++) {
      int edge = (first + i) % degree;
      int neighbor = complex.neighbor(vertex, edge);
      if (complex.edgeClass(vertex, edge) != edgeClass
          && complex.across(neighbor, edgeClass) >= 0) {
        return neighbor;
      }
    }
    return -1;
  }

  private int vertex() {
    return random.nextInt(complex.vertexCount());
  }

  private int neighbor(int vertex) {
    return complex.neighbor(vertex, random.nextInt(complex.degree(vertex)));
  }

  private double fraction() {
    return random.nextInt(3) == 0
        ? random.nextDouble()
        : FRACTIONS[random.nextInt(FRACTIONS.length)];
  }
}
