package cat0.bench.claims;

import cat0.bench.claims.Measurement.Metric;
import cat0.bench.claims.count.Counter;
import cat0.core.Complex;
import cat0.core.Point;
import cat0.core.spi.Boundary;
import cat0.core.spi.Oracle;
import cat0.core.spi.OracleProvider;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.openjdk.jol.info.GraphStats;

/** Measures bytes and look-ups, which do not depend on the machine or on its load. */
final class CountingMeter implements Meter {
  /** Lets JOL read the fields of records and lambdas, and keeps it from attaching to the JVM. */
  static final List<String> JVM_OPTIONS =
      List.of(
          "-Djol.magicFieldOffset=true",
          "-Djol.skipDynamicAttach=true",
          "-Djol.skipHotspotSAAttach=true");

  /** Costly queries stop early, when they have taken this many look-ups together. */
  private static final long QUERY_BUDGET = 10_000_000;

  private static final int LEAST_QUERIES = 16;
  private static final int CHECKED_QUERIES = 4;

  private final OracleProvider provider;
  private final long buildBudget;

  /** For each family, the size at which a build went over the budget. */
  private final Map<String, Integer> largest = new HashMap<>();

  CountingMeter(OracleProvider provider, long buildBudget) {
    this.provider = provider;
    this.buildBudget = buildBudget;
  }

  @Override
  public boolean admits(Subject subject) {
    return subject.complex().vertexCount()
        <= largest.getOrDefault(subject.family(), Integer.MAX_VALUE);
  }

  @Override
  public boolean samples(int fromLast) {
    return true;
  }

  @Override
  public int warmUps() {
    return 1;
  }

  @Override
  public Oracle build(Subject subject) {
    long start = Counter.count();
    Complex complex = subject.complex();
    Oracle oracle = provider.build(complex);
    // An oracle that puts its building off until the first query is charged for it here.
    oracle.boundary(0, complex.vertexCount() > 1 ? complex.neighbor(0, 0) : 0, new Boundary());
    long lookups = Counter.count() - start;
    if (lookups > buildBudget) {
      largest.put(subject.family(), complex.vertexCount());
    }
    long both = GraphStats.parseInstance(oracle, complex).totalSize();
    long complexAlone = GraphStats.parseInstance(complex).totalSize();
    subject.report(Metric.BYTES, (double) (both - complexAlone));
    subject.report(Metric.ESTIMATED_BYTES, (double) provider.estimateBytes(complex));
    subject.report(Metric.BUILD_LOOKUPS, (double) lookups);
    return oracle;
  }

  @Override
  public void boundaries(Subject subject, Oracle oracle, Pairs pairs) {
    Boundary out = new Boundary();
    // These also let the buffers grow, which is no cost of later queries.
    for (int i = 1; i <= Math.min(CHECKED_QUERIES, pairs.count()); i++) {
      pairs.check(oracle, pairs.count() - i, out);
    }
    double lookups = 0;
    double steps = 0;
    int done = 0;
    for (; goesOn(done, pairs, lookups); done++) {
      long start = Counter.count();
      steps += pairs.boundary(oracle, done, out);
      lookups += (double) (Counter.count() - start);
    }
    subject.report(Metric.BOUNDARY_LOOKUPS, "", steps / done, lookups / done);
  }

  @Override
  public void area(Subject subject, Spheres.Sphere sphere) {
    subject.report(Metric.INTERVAL_VERTICES, "", sphere.distance(), sphere.area());
  }

  @Override
  public void randomQueries(Subject subject, Oracle oracle, Point[] points) {
    Pairs pairs = Pairs.of(points);
    double lookups = 0;
    double steps = 0;
    double most = 0;
    int done = 0;
    for (; goesOn(done, pairs, lookups); done++) {
      int from = pairs.from(done);
      int to = pairs.to(done);
      long start = Counter.count();
      steps += oracle.distance(from, to);
      double cost = (double) (Counter.count() - start);
      lookups += cost;
      most = Math.max(most, cost);
    }
    subject.report(Metric.DISTANCE_MOST_LOOKUPS, "", steps / done, most);
  }

  private static boolean goesOn(int done, Pairs pairs, double lookups) {
    return done < pairs.count() && (done < LEAST_QUERIES || lookups < QUERY_BUDGET);
  }
}
