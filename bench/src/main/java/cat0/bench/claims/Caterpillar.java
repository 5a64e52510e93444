package cat0.bench.claims;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.spi.Cells;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A spine whose every vertex is raised to degree Δ by leaves, with queries from leaf to leaf. In
 * the random families a query seldom meets the greatest degree; here it does at every inner step.
 */
record Caterpillar(Complex complex, Pairs pairs) {
  /** The spines: a row of squares, and a path for oracles that serve only trees. */
  static final List<String> FAMILIES = List.of("ladder with leaves", "path with leaves");

  static final int DISTANCE = 8;

  private static final int PAIRS = 1024;

  /** Low degrees get a longer spine, of about this many vertices and leaves a row. */
  private static final int LEAST_ROW = 512;

  static Caterpillar of(String family, int degree, long seed) {
    int rows = family.equals(FAMILIES.get(0)) ? 2 : 1;
    int columns = Math.max(DISTANCE - 1, LEAST_ROW / degree);
    int hubs = rows * columns;
    int leaves = degree - rows - 1;
    // The spine comes last, so that a scan of a hub's edges cannot stop early. The shape is fixed,
    // since where the root lies changes some oracles' counts more than doubling the degree does.
    int firstHub = hubs * leaves;
    ComplexBuilder builder = Complex.builder(firstHub + hubs);
    for (int leaf = 0; leaf < firstHub; leaf++) {
      builder.edge(leaf, firstHub + leaf / leaves);
    }
    for (int hub = 0; hub < hubs; hub++) {
      if (hub % rows > 0) {
        builder.edge(firstHub + hub, firstHub + hub - 1);
      }
      if (hub >= rows) {
        builder.edge(firstHub + hub, firstHub + hub - rows);
      }
    }
    Complex complex = builder.build();
    SplittableRandom random = new SplittableRandom(seed);
    int span = DISTANCE - 1 - rows;
    int[] cells = new int[2 * PAIRS];
    for (int i = 0; i < cells.length; i += 2) {
      int column = random.nextInt(columns - span);
      int row = random.nextInt(rows);
      int left = rows * column + row;
      int right = rows * (column + span) + rows - 1 - row;
      int end = random.nextInt(2);
      cells[i + end] = Cells.of(left * leaves + random.nextInt(leaves), 0);
      cells[i + 1 - end] = Cells.of(right * leaves + random.nextInt(leaves), 0);
    }
    return new Caterpillar(complex, new Pairs(complex, cells));
  }
}
