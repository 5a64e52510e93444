package cat0.query;

import cat0.core.Point;
import java.util.List;

/**
 * The shortest path between two points. It is immutable and safe to share between threads. The
 * length and the bends are known already; the rest is worked out when it is first asked for, in a
 * rectangular complex in O(d log degree) time, for a path across d classes.
 *
 * <p>Only this library implements the interface, and it may gain methods.
 */
public interface Geodesic {
  /** Returns the start. */
  Point from();

  /** Returns the end. */
  Point to();

  /** Returns the length. */
  double length();

  /** Returns a lower bound on the true length. In a rectangular complex it is {@link #length()}. */
  double lowerBound();

  /**
   * Returns an upper bound on the true length. In a rectangular complex it is {@link #length()}.
   */
  double upperBound();

  /**
   * Returns the start, each point at which the path bends, and the end, with no point twice in a
   * row. Passing through a cut vertex is a bend unless only two edges meet there. In a rectangular
   * complex all bends are at vertices.
   */
  List<Point> points();

  /**
   * Returns the point at a fraction of the length from the start.
   *
   * @throws cat0.core.InputException unless the fraction is from 0 to 1
   */
  Point pointAt(double fraction);

  /**
   * Returns {@link #points()} and, in order among them, every point at which the path changes cell.
   */
  List<Point> crossings();

  /** Returns the interval that holds the path, laid out in Euclidean space. */
  Unfolding unfolding();
}
