package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.query.Geodesic;
import cat0.query.Geodesics;
import cat0.query.Method;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** {@code indexed} against {@code sweep} on every rectangular family, hostile ones included. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class FamilyBenchmark extends QueryLoop {
  /** A space as {@link Spaces#load} takes it. */
  @Param({
    "squaregraph:100000", "ramified:100000", "general:100000", "tree-product:100000", "grid:100000",
    "maze:100000", "staircase:100000", "spiral:100000", "convex-chain:100000", "tiling:100000",
    "hyperbolic-ball:100000", "cogwheel:100000", "hubs:100000", "link:100000", "tree:100000"
  })
  public String space;

  /** The method. */
  @Param({"SWEEP", "INDEXED"})
  public Method method;

  /** Builds the space and picks the pairs. */
  @Setup
  public void prepare() {
    Complex complex = Spaces.load(space);
    geodesics = Geodesics.builder(complex).method(method).build();
    ends = Spaces.points(complex, 4000);
  }

  /** Finds one length. */
  @Benchmark
  public double length() {
    return nextLength();
  }

  /** Finds one path. */
  @Benchmark
  public Geodesic path() {
    int pair = nextPair();
    return geodesics.between(ends[pair], ends[pair + 1]);
  }
}
