package cat0.bench.claims;

import cat0.bench.claims.Measurement.Metric;
import cat0.core.Complex;
import cat0.core.Point;
import cat0.core.spi.Boundary;
import cat0.core.spi.Oracle;
import cat0.unfolding.Funnel;
import cat0.unfolding.Lengths;
import cat0.unfolding.PaperSolver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits a query's time among the paper's seven steps, by reading the clock between them. An oracle
 * may do steps 1 and 2 as one, so step 1 is what remains after timing step 2 alone.
 */
final class StepTimer {
  static final List<String> STEPS =
      List.of(
          "1 choose p and q",
          "2 find the boundary",
          "3 unfold",
          "4 locate x and y",
          "5 triangulate",
          "6 run the funnel",
          "7 map back");

  /** The passes over the queries last as long as this many JMH iterations. */
  private static final int ITERATIONS = 20;

  /** A lap with nothing in it, which gives the cost of the clock. */
  private static final int IDLE = 7;

  private final Complex complex;
  private final Oracle oracle;
  private final Point[] points;
  private final Lengths lengths;
  private final PaperSolver solver = new PaperSolver();
  private final Boundary boundary = new Boundary();
  private final List<Point> path = new ArrayList<>();
  private final int[] ends;
  private final long[] laps = new long[IDLE + 1];
  private long clock;

  private StepTimer(Complex complex, Oracle oracle, Point[] points) {
    this.complex = complex;
    this.oracle = oracle;
    this.points = points;
    lengths = new Lengths(complex);
    ends = new int[points.length];
  }

  static void report(Subject subject, Oracle oracle, Point[] points, double distance, Plan plan) {
    StepTimer timer = new StepTimer(subject.complex(), oracle, points);
    long[] fastest = new long[IDLE + 1];
    Arrays.fill(fastest, Long.MAX_VALUE);
    long deadline = System.nanoTime() + ITERATIONS * 1_000_000L * plan.iterationMillis();
    do {
      timer.pass();
      Arrays.setAll(fastest, lap -> Math.min(fastest[lap], timer.laps[lap]));
    } while (System.nanoTime() - deadline < 0);
    for (int step = 0; step < STEPS.size(); step++) {
      double total = (double) Math.max(0, fastest[step] - fastest[step == 0 ? 1 : IDLE]);
      subject.report(Metric.PATH_NS, STEPS.get(step), distance, 2 * total / points.length);
    }
  }

  private void pass() {
    Arrays.fill(laps, 0);
    for (int i = 0; i < points.length; i += 2) {
      query(i);
    }
    for (int i = 0; i < points.length; i += 2) {
      clock = System.nanoTime();
      oracle.boundary(ends[i], ends[i + 1], boundary);
      lap(1);
    }
  }

  private void query(int i) {
    solver.from().set(points[i]);
    solver.to().set(points[i + 1]);
    clock = System.nanoTime();
    oracle.boundary(complex, solver.from().cell(), solver.to().cell(), boundary);
    lap(0);
    solver.unfold(boundary);
    lap(2);
    solver.locate(boundary, lengths);
    lap(3);
    solver.triangulate(boundary);
    lap(4);
    solver.pullTaut();
    lap(5);
    mapBack(points[i], solver.path(), points[i + 1]);
    lap(6);
    lap(IDLE);
    ends[i] = boundary.vertices(0)[0];
    ends[i + 1] = boundary.vertices(0)[boundary.distance()];
  }

  private void mapBack(Point from, Funnel image, Point to) {
    path.clear();
    path.add(from);
    for (int bend = 1; bend < image.size() - 1; bend++) {
      path.add(complex.point(image.tag(bend)));
    }
    path.add(to);
  }

  private void lap(int step) {
    long now = System.nanoTime();
    laps[step] += now - clock;
    clock = now;
  }
}
