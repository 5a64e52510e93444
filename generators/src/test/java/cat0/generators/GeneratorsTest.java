package cat0.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Plane;
import cat0.core.Point;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 60})
  void cogwheel(int squares) {
    Complex wheel = Generators.cogwheel(squares);
    assertThat(Measures.counts(wheel))
        .containsExactly(2L * squares + 1, 3L * squares, (long) squares);
    assertThat(wheel.degree(0)).isEqualTo(squares);
    assertThat(wheel.isRamified()).isEqualTo(squares % 2 == 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 7, 100_000})
  void everyHubLiesBetweenTheEndWheels(int degree) {
    Complex chain = Generators.hubs(3, degree);
    assertThat(chain.rectangleCount()).isEqualTo(3L * degree);
    assertThat(IntStream.range(0, 3).map(chain::degree)).containsOnly(degree);
    assertThat(Measures.distances(chain, 0)[2]).isEqualTo(6);
    assertThat(Measures.interval(chain, 5, chain.vertexCount() - 2)).contains(1);
  }

  /** The spheres of the {4,q} tiling obey s(k + 1) = (q - 2) s(k) - s(k - 1). */
  @ParameterizedTest
  @ValueSource(ints = {4, 5, 6, 7})
  void tilingHasTheTilingsSpheres(int degree) {
    Complex tiling = Generators.tiling(20_000, degree);
    int[] distances = Measures.distances(tiling, 0);
    long before = 0;
    long expected = degree;
    for (int k = 1; k <= 4; k++) {
      int radius = k;
      assertThat(IntStream.of(distances).filter(d -> d == radius).count()).isEqualTo(expected);
      long next = (degree - 2) * expected - before;
      before = expected;
      expected = next;
    }
  }

  @Test
  void thePetersenLinkGivesTheSpaceOfFourLeafTrees() {
    int[][] petersen = new int[16][];
    for (int i = 0; i < 5; i++) {
      petersen[3 * i] = new int[] {i, (i + 1) % 5};
      petersen[3 * i + 1] = new int[] {i, i + 5};
      petersen[3 * i + 2] = new int[] {i + 5, (i + 2) % 5 + 5};
    }
    petersen[15] = new int[] {1, 0};
    Complex complex = Generators.ofLink(10, petersen);
    assertThat(Measures.counts(complex)).isEqualTo(Measures.counts(Generators.treeSpace(4)));
    assertThat(complex.link(0).edgeCount()).isEqualTo(15);
    assertThat(complex.point("0/1:0.5/6:0.5").dimension()).isEqualTo(2);
  }

  @Test
  void aBadLinkIsNamed() {
    assertRefused(
        () -> Generators.ofLink(5, new int[][] {{0, 1}, {1, 2}, {2, 4}, {4, 1}}),
        "the triangle [1, 2, 4]");
    assertRefused(() -> Generators.ofLink(2, new int[][] {{1, 1}}), "edge [1, 1]");
    assertRefused(() -> Generators.ofLink(2, new int[][] {{0, 2}}), "edge [0, 2]");
    assertRefused(() -> Generators.ofLink(2, new int[][] {{0}}), "edge [0]");
  }

  /** The vertices are Schröder's rooted trees, and the largest cells the (2n - 3)!! binary ones. */
  @ParameterizedTest
  @CsvSource({"2,1,0,1", "3,4,3,3", "4,26,40,15", "5,236,550,105", "6,2752,8596,945"})
  void treeSpace(int leaves, int trees, int edges, int binaryTrees) {
    Complex space = Generators.treeSpace(leaves);
    assertThat(space.vertexCount()).isEqualTo(trees);
    assertThat(space.edgeCount()).isEqualTo(edges);
    assertThat(space.dimension()).isEqualTo(leaves - 2);
    assertThat(Measures.vertices(space).filter(v -> space.downDegree(v) == leaves - 2))
        .hasSize(binaryTrees);
  }

  @Test
  void treesAreNamedByTheirClusters() {
    Complex space = Generators.treeSpace(7);
    assertThat(space.vertexCount()).isEqualTo(39_208);
    assertThat(space.degree(space.vertex("star"))).isEqualTo((1 << 7) - 7 - 2);
    assertThat(space.point("star/ab:0.5/abc:0.25/fg:0.75").top())
        .isEqualTo(space.vertex("ab+abc+fg"));
  }

  @Test
  void aProductAddsDistancesAndKeepsLengths() {
    Complex first = Generators.withRandomLengths(Generators.cogwheel(5), 1, 9, 1);
    Complex second = Generators.withRandomLengths(Generators.tree(7, 3, 1), 1, 9, 2);
    Complex product = Generators.product(first, second);
    assertThat(product.dimension()).isEqualTo(3);
    int[] distances = Measures.distances(product, 3 * 7 + 4);
    for (int v = 0; v < 11 * 7; v++) {
      assertThat(distances[v])
          .isEqualTo(Measures.distances(first, 3)[v / 7] + Measures.distances(second, 4)[v % 7]);
    }
    assertThat(product.length(product.classBetween(7, 8)))
        .isEqualTo(second.length(second.classBetween(0, 1)));
    assertThat(product.length(product.classBetween(2, 9)))
        .isEqualTo(first.length(first.classBetween(0, 1)));
  }

  @Test
  void grid() {
    assertThat(Measures.counts(Generators.grid(7, 3))).containsExactly(32L, 52L, 21L);
  }

  /** A spanning tree opens one wall fewer than there are chambers. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void mazesJoinAllChambers(int corridor) {
    for (Complex maze :
        List.of(Generators.maze(9, 4, corridor, 1), Generators.spiral(6, corridor))) {
      assertThat(maze.vertexCount()).isEqualTo(36 * (corridor + 1) * (corridor + 1));
      assertThat(maze.rectangleCount()).isEqualTo(36L * corridor * corridor + 35L * corridor);
    }
  }

  /** Each class cuts across one corridor, so a path from end to end meets nearly all of them. */
  @Test
  void aSpiralIsOneCorridor() {
    Complex spiral = Generators.spiral(20, 1);
    assertThat(IntStream.of(Measures.distances(spiral, 0)).max().orElseThrow())
        .isGreaterThan(spiral.classCount() - 2 * 20 * 2);
  }

  @ParameterizedTest
  @CsvSource({"1,2", "2,2", "6,3", "4,9"})
  void aStaircaseEqualsItsMap(int steps, int width) {
    int columns = steps + width - 1;
    BitSet free = new BitSet();
    for (int y = 0; y < steps; y++) {
      free.set(y * columns + y, y * columns + y + width);
    }
    Complex map = Complex.ofCells(columns, steps, free);
    Complex staircase = Generators.staircase(steps, width - 1);
    assertThat(Measures.edges(staircase)).hasSameElementsAs(Measures.edges(map));
    for (double x = -1; x <= columns + 1; x += 0.25) {
      for (double y = -1; y <= steps + 1; y += 0.25) {
        assertThat(locate(staircase, x, y)).isEqualTo(locate(map, x, y));
      }
    }
  }

  private static String locate(Complex complex, double x, double y) {
    Plane plane = complex.plane().orElseThrow();
    return plane.locate(complex, x, y).map(p -> p.top() + " " + p).orElse("outside");
  }

  @Test
  void theConvexChainTurnsOneWayAtEveryCorner() {
    Complex chain = Generators.convexChain(1000);
    Plane plane = chain.plane().orElseThrow();
    double[] ys = Measures.vertices(chain).mapToDouble(plane::y).distinct().toArray();
    assertThat(ys).hasSize(1001);
    for (int i = 1; i < 1000; i++) {
      double rise = ys[i + 1] - ys[i];
      assertThat(rise).isGreaterThan(ys[i] - ys[i - 1]).isLessThan(2);
      Point point = chain.pointAt(i, ys[i] + rise / 4);
      assertThat(point.fraction(0)).isEqualTo(0.25);
      assertThat(chain.length(point.edgeClass(0))).isEqualTo(rise);
    }
  }

  @Test
  void randomLengthsFillEachDecadeEqually() {
    Complex tree = Generators.withRandomLengths(Generators.tree(12_001, 3, 1), 1e-6, 1e6, 1);
    int[] decades = new int[12];
    for (int c = 0; c < tree.classCount(); c++) {
      decades[(int) Math.floor(Math.log10(tree.length(c)) + 6)]++;
    }
    for (int count : decades) {
      assertThat(count).isCloseTo(1000, within(120));
    }
    assertThat(Generators.withRandomLengths(tree, 0.3, 0.3, 1).length(5)).isEqualTo(0.3);
  }

  @Test
  void badParametersAreNamed() {
    Complex square = Generators.grid(1, 1);
    assertRefused(() -> Generators.withRandomLengths(square, 2, 1, 0), "from 2 to 1");
    assertRefused(() -> Generators.withRandomLengths(square, 0, 1, 0), "from 0 to 1");
    assertRefused(() -> Generators.withRandomLengths(square, 1, Double.NaN, 0), "NaN");
    assertRefused(() -> Generators.cogwheel(3), "squares is 3");
    assertRefused(() -> Generators.treeSpace(8), "leaves is 8");
    assertRefused(() -> Generators.staircase(5, 0), "width is 0");
    assertRefused(() -> Generators.squaregraph(9, -1, 0, 0), "curvature is -1");
    assertRefused(() -> Generators.grid(100_000, 100_000), "too large");
    assertRefused(() -> Generators.spiral(200_000_000, 10_000), "too large");
  }

  private static void assertRefused(ThrowingCallable call, String cause) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(cause);
  }
}
