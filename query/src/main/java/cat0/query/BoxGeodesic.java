package cat0.query;

import cat0.box.BoxPath;
import cat0.box.Embedding;
import cat0.core.InputException;
import cat0.core.Point;
import cat0.core.internal.Numbers;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A geodesic in dimension 3 and up. Its points and its unfolding are worked out on first use. */
final class BoxGeodesic implements Geodesic {
  private final Point from;
  private final Point to;
  private final BoxPath path;
  private volatile @Nullable List<Point> points;
  private volatile @Nullable List<Point> crossings;
  private volatile @Nullable Unfolding unfolding;

  BoxGeodesic(Point from, Point to, BoxPath path) {
    this.from = from;
    this.to = to;
    this.path = path;
  }

  @Override
  public Point from() {
    return from;
  }

  @Override
  public Point to() {
    return to;
  }

  @Override
  public double length() {
    return path.length();
  }

  @Override
  public double lowerBound() {
    return path.lowerBound();
  }

  @Override
  public double upperBound() {
    return path.upperBound();
  }

  @Override
  public List<Point> points() {
    List<Point> known = points;
    if (known == null) {
      known = path.points();
      points = known;
    }
    return known;
  }

  @Override
  public Point pointAt(double fraction) {
    if (!(fraction >= 0 && fraction <= 1)) {
      throw new InputException("the fraction " + Numbers.format(fraction) + " is not from 0 to 1");
    }
    return path.pointAt(fraction);
  }

  @Override
  public List<Point> crossings() {
    List<Point> known = crossings;
    if (known == null) {
      known = path.crossings();
      crossings = known;
    }
    return known;
  }

  @Override
  public Unfolding unfolding() {
    Unfolding known = unfolding;
    if (known == null) {
      Embedding embedding = path.embedding();
      List<Unfolding.Axis> axes =
          IntStream.range(0, embedding.dimension())
              .mapToObj(axis -> new Unfolding.Axis(embedding.classes(axis), embedding.ticks(axis)))
              .toList();
      known =
          new Unfolding(
              embedding.start(), embedding.end(), axes, embedding.path(), List.of(), List.of());
      unfolding = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return "Geodesic[length " + Numbers.format(length()) + ", points " + points() + "]";
  }
}
