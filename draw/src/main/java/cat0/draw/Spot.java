package cat0.draw;

/** A place on the page, or a step across it. */
record Spot(double x, double y) {
  Spot plus(double dx, double dy) {
    return new Spot(x + dx, y + dy);
  }

  Spot minus(Spot other) {
    return new Spot(x - other.x, y - other.y);
  }

  Spot toward(Spot other, double fraction) {
    return plus(fraction * (other.x - x), fraction * (other.y - y));
  }

  double dot(Spot other) {
    return x * other.x + y * other.y;
  }

  double cross(Spot other) {
    return x * other.y - y * other.x;
  }

  double distance(Spot other) {
    Spot step = minus(other);
    return Math.sqrt(step.dot(step));
  }

  /** Returns how far along the segment between two spots the place nearest to this one lies. */
  double fractionAlong(Spot from, Spot to) {
    Spot step = to.minus(from);
    double fraction = minus(from).dot(step) / step.dot(step);
    return fraction > 0 ? Math.min(fraction, 1) : 0;
  }
}
