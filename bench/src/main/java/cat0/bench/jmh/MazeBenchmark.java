package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.core.Plane;
import cat0.core.Point;
import cat0.query.Geodesics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Queries between 2,000 pairs of grid points of a map, beside the {@link VisibilityGraph}. */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters.
public class MazeBenchmark extends QueryLoop {
  /** A map as {@link Spaces#load} takes it, such as a Moving AI file. */
  @Param({"maze:250000:corridor=2", "maze:250000:corridor=32"})
  public String space;

  private Plane plane;

  /** The baseline, which must first give the same lengths. */
  @State(Scope.Thread)
  public static class Baseline {
    private static final int CHECKED_PAIRS = 100;
    private VisibilityGraph graph;

    /** Builds the visibility graph, and checks it. */
    @Setup
    public void prepare(MazeBenchmark maze) {
      graph = new VisibilityGraph(maze.geodesics.complex());
      for (int pair = 0; pair < 2 * CHECKED_PAIRS; pair += 2) {
        Point from = maze.ends[pair];
        Point to = maze.ends[pair + 1];
        double expected = maze.geodesics.distance(from, to);
        if (Math.abs(graph.distance(from.vertex(), to.vertex()) - expected) > 1e-9 * expected) {
          throw new IllegalStateException("the baseline disagrees from " + from + " to " + to);
        }
      }
    }
  }

  /** Builds the map and picks the pairs. */
  @Setup
  public void prepare() {
    Complex map = Spaces.load(space);
    plane = map.plane().orElseThrow();
    geodesics = Geodesics.of(map);
    ends = Spaces.vertices(map, 4000);
  }

  /** Finds one length. */
  @Benchmark
  public double length() {
    return nextLength();
  }

  /** Finds one path, and reads the coordinates of all its points. */
  @Benchmark
  public double path() {
    int pair = nextPair();
    double[] sum = {0};
    geodesics
        .between(ends[pair], ends[pair + 1])
        .points()
        .forEach(point -> sum[0] += plane.x(point) + plane.y(point));
    return sum[0];
  }

  /** Finds one path with JGraphT. */
  @Benchmark
  public double visibilityGraph(Baseline baseline) {
    int pair = nextPair();
    return baseline.graph.distance(ends[pair].vertex(), ends[pair + 1].vertex());
  }
}
