package cat0.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import cat0.core.Complex;
import cat0.core.Point;
import cat0.core.spi.OracleProvider;
import cat0.query.Geodesic;
import cat0.query.Geodesics;
import cat0.query.Method;
import cat0.testkit.AwkwardPoints.Pair;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Compares the geodesics that an oracle leads to, by every method, with the reference solver's. */
final class GeodesicChecks {
  private static final int PAIRS = 30;
  private static final double TOLERANCE = 1e-9;

  private final Complex complex;
  private final ReferenceSolver reference;
  private final Map<Pair, Double> known = new HashMap<>();

  GeodesicChecks(Complex complex) {
    this.complex = complex;
    this.reference = ReferenceSolver.of(complex);
  }

  void run(OracleProvider provider, RandomGenerator random) {
    List<Pair> pairs = new AwkwardPoints(complex, random).pairs(PAIRS);
    for (Method method : Method.values()) {
      Geodesics geodesics = Geodesics.builder(complex).oracle(provider).method(method).build();
      for (Pair pair : pairs) {
        check(geodesics, pair, pair + " by the method " + method);
      }
    }
  }

  private void check(Geodesics geodesics, Pair pair, String query) {
    double length = distance(pair);
    double slack = TOLERANCE * length;
    assertEquals(
        length, geodesics.distance(pair.from(), pair.to()), slack, "the distance " + query);
    Geodesic geodesic = geodesics.between(pair.from(), pair.to());
    assertEquals(length, geodesic.length(), slack, "the length of the geodesic " + query);
    List<Point> points = geodesic.points();
    String path = "the path " + points + " " + query;
    assertEquals(
        pair, new Pair(points.get(0), points.get(points.size() - 1)), "the ends of " + path);
    double sum = 0;
    for (int i = 1; i < points.size(); i++) {
      assertNotEquals(points.get(i - 1), points.get(i), "a point repeats in " + path);
      sum += distance(new Pair(points.get(i - 1), points.get(i)));
    }
    assertEquals(length, sum, slack, "the sum of the legs of " + path);
  }

  private double distance(Pair pair) {
    return known.computeIfAbsent(pair, ends -> reference.distance(ends.from(), ends.to()));
  }
}
