package cat0.bench.claims;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.spi.Cells;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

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
    // Hub h is place h, and its leaves follow all the hubs. Numbers and edges are shuffled, so that
    // a scan of a hub's edges does not meet the spine first.
    Random random = new Random(seed);
    int[] vertexAt = IntArrays.shuffle(IntStream.range(0, hubs * (leaves + 1)).toArray(), random);
    ComplexBuilder builder = Complex.builder(vertexAt.length);
    for (int place : IntArrays.shuffle(vertexAt.clone(), random)) {
      if (place >= hubs) {
        builder.edge(vertexAt[place], vertexAt[place % hubs]);
        continue;
      }
      if (place % rows > 0) {
        builder.edge(vertexAt[place], vertexAt[place - 1]);
      }
      if (place >= rows) {
        builder.edge(vertexAt[place], vertexAt[place - rows]);
      }
    }
    Complex complex = builder.build();
    int span = DISTANCE - 1 - rows;
    int[] cells = new int[2 * PAIRS];
    for (int i = 0; i < cells.length; i += 2) {
      int first = rows * random.nextInt(columns - span);
      int last = first + rows * span + rows - 1;
      int end = random.nextInt(2);
      cells[i + end] = Cells.of(vertexAt[first + hubs * (1 + random.nextInt(leaves))], 0);
      cells[i + 1 - end] = Cells.of(vertexAt[last + hubs * (1 + random.nextInt(leaves))], 0);
    }
    return new Caterpillar(complex, new Pairs(complex, cells));
  }
}
