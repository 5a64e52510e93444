package cat0.box;

import cat0.core.Point;

/** A straight piece of a geodesic, within one cell. */
final class Leg {
  /** Progress this close to 0 or 1 is rounding. */
  private static final double NEGLIGIBLE = 1e-14;

  /** The cell's corner that is nearest to the interval's start. */
  final int vertex;

  /** The elements that are under way. */
  final int[] elements;

  /** The length of the path before this leg. */
  final double distance;

  final double length;

  private final double[] progressAtStart;
  private final double[] progressAtEnd;

  Leg(
      int vertex,
      int[] elements,
      double[] progressAtStart,
      double[] progressAtEnd,
      double distance,
      double length) {
    this.vertex = vertex;
    this.elements = elements;
    this.progressAtStart = progressAtStart;
    this.progressAtEnd = progressAtEnd;
    this.distance = distance;
    this.length = length;
  }

  /** Returns the share of the i-th element that is behind, after this share of the leg. */
  double progress(int i, double share) {
    double progress = progressAtStart[i] + share * (progressAtEnd[i] - progressAtStart[i]);
    return progress < NEGLIGIBLE ? 0 : progress > 1 - NEGLIGIBLE ? 1 : progress;
  }

  /** Returns the point after this share of the leg. */
  Point point(Interval interval, double share) {
    Point point = interval.complex.point(vertex);
    for (int i = 0; i < elements.length; i++) {
      int element = elements[i];
      point =
          move(point, interval.classes[element], interval.fraction(element, progress(i, share)));
    }
    for (int edgeClass : interval.stillClasses) {
      point = move(point, edgeClass, interval.stillFraction(edgeClass));
    }
    return point;
  }

  private static Point move(Point point, int edgeClass, double fraction) {
    return point.toward(point.complex().across(point.vertex(), edgeClass), fraction);
  }
}
