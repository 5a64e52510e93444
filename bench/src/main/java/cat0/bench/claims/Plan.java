package cat0.bench.claims;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * How much to measure.
 *
 * @param families the generator families on which look-ups and bytes are counted
 * @param timedFamilies those of them that are also timed
 * @param sizes the numbers of vertices to ask for, each twice the one before
 * @param commonSize the size at which all oracles are compared
 * @param mostDistance the greatest d
 * @param mostDegree the greatest Δ
 * @param buildBudget an oracle gets no larger complex once a build has taken this many look-ups
 * @param timingStride queries are timed at one in this many of the values at which they are counted
 * @param iterationMillis the length of a JMH iteration
 * @param patience how long one measurement may take
 */
record Plan(
    String name,
    List<String> families,
    List<String> timedFamilies,
    List<Integer> sizes,
    int commonSize,
    int mostDistance,
    int mostDegree,
    long buildBudget,
    int timingStride,
    int iterationMillis,
    Duration patience)
    implements Serializable {

  /** The d of the queries while n grows. */
  static final int FIXED_DISTANCE = 16;

  /** The families on which oracles are compared. The project's own all serve these. */
  static final List<String> COMMON_FAMILIES = List.of("grid", "maze", "tree");

  private static final List<String> FAMILIES =
      List.of("grid", "maze", "tree", "squaregraph", "tree-product", "ramified", "general");

  static final Plan QUICK =
      new Plan(
          "quick",
          FAMILIES,
          COMMON_FAMILIES,
          halvings(62_500, 12),
          1_953,
          1_024,
          4_096,
          200_000_000,
          3,
          10,
          Duration.ofMinutes(5));

  static final Plan FULL =
      new Plan(
          "full",
          FAMILIES,
          FAMILIES,
          halvings(1_000_000, 17),
          15_625,
          4_096,
          65_536,
          5_000_000_000L,
          3,
          40,
          Duration.ofMinutes(20));

  /**
   * Returns sizes up to {@code largest} in increasing order. Since they double, a table whose size
   * is a power of two is equally full at each of them.
   */
  static List<Integer> halvings(int largest, int count) {
    return geometric(Math.scalb((double) largest, 1 - count), 2, largest);
  }

  /** Returns what {@link System#nanoTime} will be after the length of some JMH iterations. */
  long deadline(int iterations) {
    return System.nanoTime() + 1_000_000L * iterationMillis * iterations;
  }

  List<Integer> distances() {
    return geometric(4, Math.sqrt(2), mostDistance);
  }

  List<Integer> degrees() {
    return geometric(4, 2, mostDegree);
  }

  private static List<Integer> geometric(double first, double ratio, int last) {
    return DoubleStream.iterate(first, x -> Math.round(x) <= last, x -> x * ratio)
        .mapToObj(x -> (int) Math.round(x))
        .toList();
  }
}
