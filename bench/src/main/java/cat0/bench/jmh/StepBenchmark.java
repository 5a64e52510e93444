package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.Point;
import cat0.generators.Generators;
import cat0.query.Geodesics;
import cat0.query.Method;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * The time for one step of the graph distance, with the oracle {@code linear} and the method {@code
 * sweep}: read the row {@code length:steps}. In the spaces {@code book-D} every step is at a vertex
 * of degree D, and in {@code hubs-D} the paths cross a chain of cogwheels of that degree.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class StepBenchmark extends QueryLoop {
  private static final int PAIRS = 1024;
  private static final int HUBS = 24;

  /** A space as {@link Spaces#load} takes it, or a book or hubs with their degree. */
  @Param({
    "squaregraph:10000",
    "ramified:10000",
    "general:10000",
    "tree-product:10000",
    "grid:10000",
    "maze:10000",
    "book-4",
    "book-100000",
    "hubs-4",
    "hubs-100000"
  })
  public String space;

  private int[] distances;

  /** Counts steps, so that JMH reports the time for each. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.OPERATIONS)
  public static class Steps {
    /** The sum of the queries' graph distances. */
    public long steps;
  }

  /** Builds the space and picks the pairs. */
  @Setup
  public void prepare() {
    if (space.startsWith("book-")) {
      ends = alongSpine(Integer.parseInt(space.substring(5)));
    } else if (space.startsWith("hubs-")) {
      ends = acrossHubs(Integer.parseInt(space.substring(5)));
    } else {
      ends = Spaces.points(Spaces.load(space), 2 * PAIRS);
    }
    geodesics = Geodesics.builder(ends[0].complex()).oracle("linear").method(Method.SWEEP).build();
    distances = new int[ends.length];
    for (int pair = 0; pair < ends.length; pair += 2) {
      distances[pair] = geodesics.graphDistance(ends[pair].top(), ends[pair + 1].top());
    }
  }

  /** Vertex {@code page * HUBS + i} lies beside vertex i of the spine, which is page 0. */
  private static Point[] alongSpine(int degree) {
    ComplexBuilder builder = Complex.builder((degree - 1) * HUBS);
    for (int v = 1; v < (degree - 1) * HUBS; v++) {
      if (v % HUBS > 0) {
        builder.edge(v, v - 1);
      }
      if (v >= HUBS) {
        builder.edge(v, v % HUBS);
      }
    }
    Complex book = builder.build();
    return new Point[] {book.point(1), book.point(HUBS - 2), book.point(HUBS - 2), book.point(1)};
  }

  private static Point[] acrossHubs(int degree) {
    Complex chain = Generators.hubs(HUBS, degree);
    SplittableRandom random = new SplittableRandom(1);
    Point[] points = new Point[2 * PAIRS];
    for (int i = 0; i < points.length; i++) {
      int hub = i % 2 == 0 ? 0 : HUBS - 1;
      points[i] = chain.point(chain.neighbor(hub, random.nextInt(degree)));
    }
    return points;
  }

  /** Finds one length. */
  @Benchmark
  public double length(Steps counter) {
    int pair = nextPair();
    counter.steps += distances[pair];
    return geodesics.distance(ends[pair], ends[pair + 1]);
  }
}
