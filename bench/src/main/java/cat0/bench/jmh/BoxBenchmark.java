package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.Point;
import cat0.generators.Generators;
import cat0.generators.RandomPoints;
import cat0.query.Geodesics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time of a query in dimension 3 and up, with the path's points listed. */
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class BoxBenchmark {
  /** Random pairs of trees. */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init") // JMH calls setUp.
  public static class Trees {
    @Param({"5", "6", "7"})
    int leaves;

    private Geodesics geodesics;
    private List<Point> points;
    private int next;

    /** Builds the space and draws the points. */
    @Setup
    public void setUp() {
      Complex space = Generators.treeSpace(leaves);
      RandomPoints trees = RandomPoints.of(space);
      SplittableRandom random = new SplittableRandom(1);
      geodesics = Geodesics.of(space);
      points = Stream.generate(() -> trees.next(random)).limit(4096).toList();
    }
  }

  /**
   * The ends of a tube round the diagonal of a grid of boxes: the vertices whose three coordinates
   * differ by at most 2. It is one block, with no cut vertex. With random lengths, spread over some
   * decades, the path bends often; with smooth ones it wraps round nearly every corner on one side.
   */
  @State(Scope.Thread)
  @SuppressWarnings("NullAway.Init") // JMH calls setUp.
  public static class Tube {
    private static final int WIDTH = 2;

    @Param({"100", "1000", "10000"})
    int classes;

    @Param({"1-decade", "6-decades", "12-decades", "smooth"})
    String lengths;

    private Geodesics geodesics;
    private Point from;
    private Point to;

    /** Builds the tube. */
    @Setup
    public void setUp() {
      int side = (classes + 2) / 3;
      ComplexBuilder builder = Complex.builder();
      for (int x = 0; x <= side; x++) {
        for (int y = Math.max(0, x - WIDTH); y <= x + WIDTH; y++) {
          for (int z = Math.max(0, x - WIDTH); z <= x + WIDTH; z++) {
            addEdges(builder, side, x, y, z);
          }
        }
      }
      Complex tube = builder.build();
      if (!lengths.equals("smooth")) {
        int decades = Integer.parseInt(lengths.substring(0, lengths.indexOf('-')));
        tube = Generators.withRandomLengths(tube, 1, Math.pow(10, decades), 1);
      }
      geodesics = Geodesics.of(tube);
      from = tube.point(name(0, 0, 0));
      to = tube.point(name(side, side, side));
    }

    private static void addEdges(ComplexBuilder builder, int side, int x, int y, int z) {
      if (!holds(side, x, y, z)) {
        return;
      }
      if (holds(side, x + 1, y, z)) {
        builder.edge(name(x, y, z), name(x + 1, y, z), 1 + 3.0 * x / side);
      }
      if (holds(side, x, y + 1, z)) {
        builder.edge(name(x, y, z), name(x, y + 1, z), 1 + Math.pow((double) y / side, 2));
      }
      if (holds(side, x, y, z + 1)) {
        builder.edge(name(x, y, z), name(x, y, z + 1), 4 - 3.0 * z / side);
      }
    }

    private static boolean holds(int side, int x, int y, int z) {
      int most = Math.max(x, Math.max(y, z));
      return most <= side && most - Math.min(x, Math.min(y, z)) <= WIDTH;
    }

    private static String name(int x, int y, int z) {
      return x + "_" + y + "_" + z;
    }
  }

  /** One query in the Billera–Holmes–Vogtmann space of rooted trees. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MICROSECONDS)
  public List<Point> treeSpace(Trees trees) {
    int i = trees.next;
    trees.next = (i + 2) % trees.points.size();
    return trees.geodesics.between(trees.points.get(i), trees.points.get(i + 1)).points();
  }

  /** One query from end to end of the tube. */
  @Benchmark
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public List<Point> tube(Tube tube) {
    return tube.geodesics.between(tube.from, tube.to).points();
  }
}
