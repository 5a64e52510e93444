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

  private static final int PAIRS = 1 << 18;

  /** How often each pair is asked in a row. With many, all but the first find a warm cache. */
  @Param({"1", "128"})
  public int repeats;

  private int pair;
  private int left;

  /** Builds the maze and picks the pairs. */
  @Setup
  public void prepare() {
    Complex maze = Spaces.load("maze:" + size);
    geodesics = Geodesics.of(maze);
    ends = Spaces.points(maze, 2 * PAIRS);
  }

  /** Finds one length. */
  @Benchmark
  public double length() {
    if (--left <= 0) {
      pair = nextPair();
      left = repeats;
    }
    return geodesics.distance(ends[pair], ends[pair + 1]);
  }
}
