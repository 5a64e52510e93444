package cat0.testkit;

import cat0.core.Point;
import cat0.testkit.Surface.Edge;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What one point, the eye, sees along straight rays: vertices, and perhaps one target point.
 *
 * <p>Rays travel in beams. Faces are laid out in the plane as a beam passes them, with the eye at
 * the origin and the beam in the first quadrant, so a coordinate is a sum of positive lengths and
 * keeps its relative precision at any mix of scales. Rounding can only misjudge a ray that grazes a
 * visible vertex, and the way through that vertex is then as short to within the same rounding.
 */
final class View {
  /**
   * The extent of a face along one axis.
   *
   * @param start the coordinate of the near side, or 0 if the eye is between the two sides
   * @param eye how far the eye is from the near side to the far one, or 0 if it is not between them
   */
  private record Span(double start, BigDecimal eye, double length) {
    double at(BigDecimal fraction) {
      return start + fraction.subtract(eye).doubleValue() * length;
    }

    double end() {
      return eye.signum() == 0 ? start + length : at(BigDecimal.ONE);
    }

    Span next(double nextLength) {
      return new Span(end(), BigDecimal.ZERO, nextLength);
    }
  }

  /**
   * The rays with slopes from {@code least} to {@code most}, in a face whose corners are listed
   * lower left, lower right, upper left, upper right.
   */
  private record Beam(List<Integer> corners, Span x, Span y, double least, double most) {
    boolean holds(double px, double py) {
      return px >= 0 && py >= 0 && (px + py == 0 || (least <= py / px && py / px <= most));
    }
  }

  private final Surface surface;
  private final Point eye;
  private final @Nullable Point target;
  private final Map<Integer, Double> vertices = new HashMap<>();
  private final Deque<Beam> beams = new ArrayDeque<>();
  private double toTarget = Double.POSITIVE_INFINITY;

  View(Surface surface, Point eye, @Nullable Point target) {
    this.surface = surface;
    this.eye = eye;
    this.target = target;
    int v = eye.vertex();
    if (eye.dimension() == 0) {
      vertices.put(v, 0.0);
    }
    for (int w : surface.neighbors(v)) {
      lookAlong(v, w);
      lookAlong(w, v);
      for (Edge side : surface.opposites(v, w)) {
        if (w < side.from()) {
          lookInto(List.of(v, w, side.from(), side.to()));
        }
      }
    }
    while (!beams.isEmpty()) {
      follow(beams.pop());
    }
  }

  /** Returns the distance to each vertex in sight. */
  Map<Integer, Double> vertices() {
    return Collections.unmodifiableMap(vertices);
  }

  /** Returns the distance to the target, which is infinite if it is out of sight. */
  double toTarget() {
    return toTarget;
  }

  private void lookAlong(int from, int to) {
    List<Integer> edge = List.of(from, to);
    List<BigDecimal> place = locate(eye, edge);
    if (!place.isEmpty()) {
      Span span = new Span(0, place.get(0), surface.length(from, to));
      vertices.merge(to, span.end(), Math::min);
      List<BigDecimal> goal = locate(target, edge);
      if (!goal.isEmpty()) {
        toTarget = Math.min(toTarget, Math.abs(span.at(goal.get(0))));
      }
    }
  }

  /** Starts a beam toward each corner of a face, if the eye is in it. */
  private void lookInto(List<Integer> face) {
    for (int mirror = 0; mirror < 4; mirror++) {
      List<Integer> corners =
          List.of(
              face.get(mirror), face.get(mirror ^ 1), face.get(mirror ^ 2), face.get(mirror ^ 3));
      List<BigDecimal> place = locate(eye, corners);
      if (!place.isEmpty()) {
        Span x = new Span(0, place.get(0), surface.length(corners.get(0), corners.get(1)));
        Span y = new Span(0, place.get(1), surface.length(corners.get(0), corners.get(2)));
        if (x.end() > 0 && y.end() > 0) {
          beams.push(new Beam(corners, x, y, 0, Double.POSITIVE_INFINITY));
        }
      }
    }
  }

  /** Splits a beam at its face's far corner, and sends the parts into every face beyond. */
  private void follow(Beam beam) {
    List<BigDecimal> goal = locate(target, beam.corners);
    if (!goal.isEmpty() && beam.holds(beam.x.at(goal.get(0)), beam.y.at(goal.get(1)))) {
      toTarget = Math.min(toTarget, Math.hypot(beam.x.at(goal.get(0)), beam.y.at(goal.get(1))));
    }
    int right = beam.corners.get(1);
    int upper = beam.corners.get(2);
    int far = beam.corners.get(3);
    if (beam.holds(beam.x.end(), beam.y.end())) {
      vertices.merge(far, Math.hypot(beam.x.end(), beam.y.end()), Math::min);
    }
    double slope = beam.y.end() / beam.x.end();
    for (Edge side : surface.opposites(right, far)) {
      if (beam.least < slope && side.to() != upper) {
        List<Integer> corners = List.of(right, side.from(), far, side.to());
        Span x = beam.x.next(surface.length(far, side.to()));
        beams.push(new Beam(corners, x, beam.y, beam.least, Math.min(slope, beam.most)));
      }
    }
    for (Edge side : surface.opposites(upper, far)) {
      if (slope < beam.most && side.to() != right) {
        List<Integer> corners = List.of(upper, far, side.from(), side.to());
        Span y = beam.y.next(surface.length(far, side.to()));
        beams.push(new Beam(corners, beam.x, y, Math.max(slope, beam.least), beam.most));
      }
    }
  }

  /**
   * Returns a point's exact fractions along the axes of an edge or a face, or an empty list if it
   * is not there. Bit i of a corner's index is its side along axis i.
   */
  private static List<BigDecimal> locate(@Nullable Point point, List<Integer> corners) {
    int corner = point == null ? -1 : corners.indexOf(point.vertex());
    if (point == null || corner < 0) {
      return List.of();
    }
    BigDecimal[] fractions = new BigDecimal[corners.size() / 2];
    int moves = 0;
    for (int axis = 0; axis < fractions.length; axis++) {
      BigDecimal moved = BigDecimal.ZERO;
      for (int move = 0; move < point.dimension(); move++) {
        if (point.neighbor(move) == corners.get(corner ^ (1 << axis))) {
          moved = new BigDecimal(point.fraction(move));
          moves++;
        }
      }
      fractions[axis] = (corner >> axis & 1) == 0 ? moved : BigDecimal.ONE.subtract(moved);
    }
    return moves == point.dimension() ? List.of(fractions) : List.of();
  }
}
