package cat0.bench.claims;

import cat0.core.Complex;
import cat0.core.Point;
import cat0.core.internal.Descent;
import cat0.core.spi.Boundary;
import cat0.core.spi.Cells;
import cat0.core.spi.Oracle;
import cat0.generators.RandomPoints;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The queries of one measurement, as pairs of cells. */
final class Pairs {
  private static final int RANDOM_PAIRS = 512;

  private final Complex complex;
  private final int[] cells;

  /** Takes the cells of each pair one after the other. */
  Pairs(Complex complex, int[] cells) {
    this.complex = complex;
    this.cells = cells;
  }

  /** Returns the ends of random queries, those of each query one after the other. */
  static Point[] randomPoints(Complex complex, long seed) {
    RandomPoints points = RandomPoints.of(complex);
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(() -> points.next(random)).limit(2 * RANDOM_PAIRS).toArray(Point[]::new);
  }

  static Pairs of(Point[] points) {
    return new Pairs(points[0].complex(), Stream.of(points).mapToInt(Cells::of).toArray());
  }

  int count() {
    return cells.length / 2;
  }

  int from(int pair) {
    return Cells.top(cells[2 * pair]);
  }

  int to(int pair) {
    return Cells.top(cells[2 * pair + 1]);
  }

  double meanDistance() {
    return IntStream.range(0, count()).map(this::distance).average().orElseThrow();
  }

  /** The graph distance between the cells' tops, found without an oracle. */
  private int distance(int pair) {
    return Descent.distance(complex, from(pair), to(pair), Integer.MAX_VALUE);
  }

  /** Runs steps 1 and 2 for one pair, and returns d. */
  int boundary(Oracle oracle, int pair, Boundary out) {
    oracle.boundary(complex, cells[2 * pair], cells[2 * pair + 1], out);
    return out.distance();
  }

  /** Throws unless the oracle's distances for a pair are right, since wrong ones can be cheap. */
  void check(Oracle oracle, int pair, Boundary out) {
    int right = distance(pair);
    int given = oracle.distance(from(pair), to(pair));
    int steps = boundary(oracle, pair, out);
    // The farthest corners are at least as far apart as the tops, and at most two edges from each.
    if (given != right || steps < right || steps > right + 4) {
      throw new IllegalStateException(
          "vertices "
              + from(pair)
              + " and "
              + to(pair)
              + (" are " + right + " apart, but it gave the distance " + given)
              + (" and a boundary of " + steps + " steps"));
    }
  }
}
