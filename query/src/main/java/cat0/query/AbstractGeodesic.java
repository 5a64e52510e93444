package cat0.query;

import cat0.core.InputException;
import cat0.core.Point;
import cat0.core.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** What geodesics have in common in every dimension. */
abstract class AbstractGeodesic implements Geodesic {
  final Point from;
  final Point to;
  private volatile @Nullable Unfolding unfolding;

  AbstractGeodesic(Point from, Point to) {
    this.from = from;
    this.to = to;
  }

  /** Returns the point at a fraction that is known to be from 0 to 1. */
  abstract Point locate(double fraction);

  abstract Unfolding unfold();

  @Override
  public final Point from() {
    return from;
  }

  @Override
  public final Point to() {
    return to;
  }

  @Override
  public final Point pointAt(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new InputException("the fraction " + Numbers.format(fraction) + " is not from 0 to 1");
    }
    return locate(fraction);
  }

  @Override
  public final Unfolding unfolding() {
    Unfolding known = unfolding;
    if (known == null) {
      known = unfold();
      unfolding = known;
    }
    return known;
  }

  @Override
  public final String toString() {
    return "Geodesic[length " + Numbers.format(length()) + ", points " + points() + "]";
  }
}
