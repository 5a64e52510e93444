package cat0.query;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;

/** Refuses queries in dimension 3 and up. */
record BoxEngine(Complex complex, double tolerance) implements Engine {
  @Override
  public double distance(Point from, Point to) {
    return between(from, to).length();
  }

  @Override
  public Geodesic between(Point from, Point to) {
    throw new InputException(
        "geodesics in dimension " + complex.dimension() + " are not supported");
  }
}
