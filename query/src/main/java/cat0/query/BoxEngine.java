package cat0.query;

import cat0.box.BoxPath;
import cat0.core.Complex;
import cat0.core.Point;

/** Answers queries in dimension 3 and up. It needs no oracle and no index. */
record BoxEngine(Complex complex, double tolerance) implements Engine {
  @Override
  public double distance(Point from, Point to) {
    return certified(from, to).length();
  }

  @Override
  public Geodesic between(Point from, Point to) {
    return new BoxGeodesic(from, to, certified(from, to));
  }

  private BoxPath certified(Point from, Point to) {
    BoxPath path = BoxPath.between(from, to);
    if (!(path.upperBound() - path.lowerBound() <= tolerance * path.lowerBound())) {
      throw new BoxToleranceException(from, to, tolerance, path.lowerBound(), path.upperBound());
    }
    return path;
  }
}
