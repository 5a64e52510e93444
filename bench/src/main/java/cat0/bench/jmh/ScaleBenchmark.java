package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.query.Geodesics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** How the time for a length grows with the size of a maze, with and without cache misses. */
public class ScaleBenchmark extends QueryLoop {
  /** The number of vertices. */
  @Param({"10000", "100000", "1000000", "10000000"})
  public int size;

  /** The number of pairs. What few pairs touch stays in the cache at every size. */
  @Param({"64", "262144"})
  public int pairs;

  /** Builds the maze and picks the pairs. */
  @Setup
  public void prepare() {
    Complex maze = Spaces.load("maze:" + size);
    geodesics = Geodesics.of(maze);
    ends = Spaces.points(maze, 2 * pairs);
  }

  /** Finds one length. */
  @Benchmark
  public double length() {
    return nextLength();
  }
}
