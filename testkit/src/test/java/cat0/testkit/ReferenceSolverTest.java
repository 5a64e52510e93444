package cat0.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;
import cat0.generators.Generators;
import cat0.testkit.AwkwardPoints.Pair;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class ReferenceSolverTest {
  private static final int SIDE = 7;

  @Test
  void gridOfWildLengthsIsEuclidean() {
    var builder = Complex.builder(SIDE * SIDE);
    for (int i = 0; i < SIDE; i++) {
      for (int j = 1; j < SIDE; j++) {
        builder.edge(SIDE * i + j - 1, SIDE * i + j).edge(SIDE * (j - 1) + i, SIDE * j + i);
      }
    }
    Complex unit = builder.build();
    for (int seed = 0; seed < 20; seed++) {
      Complex grid = seed == 0 ? unit : Generators.withRandomLengths(unit, 1e-6, 1e6, seed);
      ReferenceSolver solver = ReferenceSolver.of(grid);
      for (Pair pair : new AwkwardPoints(grid, new SplittableRandom(seed)).pairs(100)) {
        double expected = Math.hypot(gap(pair, 1), gap(pair, SIDE));
        assertEquals(
            expected, solver.distance(pair.from(), pair.to()), 1e-13 * expected, pair::toString);
      }
    }
  }

  @Test
  void bendsRoundTheCornersOfAMap() {
    BitSet free = new BitSet();
    List.of(0, 1, 2, 5, 6, 7, 8).forEach(free::set);
    Complex hook = Complex.ofCells(3, 3, free);
    assertDistance(1 + 2 * Math.hypot(1.5, 0.5), hook, "0.5,0.5", "0.5,2.5");
    assertDistance(Math.hypot(1.5, 0.75), hook, "1,0.25", "2.5,1");
  }

  @Test
  void passesThroughCutVerticesAndAlongDanglingEdges() {
    Complex chain = Sample.shape("chain", "abcda cefgc fh").complex();
    assertDistance(1.5 * Math.sqrt(2) + 0.25, chain, "a/b:0.5/d:0.5", "h/f:0.75");
    assertDistance(0.5, chain, "f/h:0.25", "h/f:0.25");
  }

  @Test
  void goesStraightAcrossAnyTwoPagesOfABook() {
    Complex book = Sample.shape("book", "cabdc aefb aghb").complex();
    assertDistance(Math.sqrt(5), book, "c", "h");
    assertDistance(Math.hypot(1.5, 0.5), book, "e/f:0.25", "a/b:0.75/g:0.5");
  }

  @Test
  void bendsAtAConePointOnlyIfBothWaysRoundAreTooWide() {
    Complex wheel = Sample.shape("wheel", "bcdefghijkb ab ad af ah aj").complex();
    assertDistance(1 + Math.sqrt(2), wheel, "b", "g");
    assertDistance(Math.sqrt(5), wheel, "b", "e");
  }

  @Test
  void singleVertex() {
    assertDistance(0, Sample.shape("vertex", "a").complex(), "a", "a");
  }

  @Test
  void refusesBoxesAndForeignPoints() {
    Complex cube = Sample.CUBE.complex();
    assertThatThrownBy(() -> ReferenceSolver.of(cube)).hasMessageContaining("dimension 3");
    ReferenceSolver solver = ReferenceSolver.of(Sample.shape("edge", "ab").complex());
    assertThatThrownBy(() -> solver.distance(cube.point(0), cube.point(1)))
        .isInstanceOf(InputException.class);
  }

  @Test
  void awkwardPointsCoverEveryPairOfDimensions() {
    Complex book = Sample.shape("book", "cabdc aefb aghb").complex();
    List<Pair> pairs = new AwkwardPoints(book, new SplittableRandom(1)).pairs(200);
    assertThat(pairs.stream().map(p -> 3 * p.from().dimension() + p.to().dimension()).distinct())
        .hasSize(9);
  }

  private static void assertDistance(double expected, Complex complex, String from, String to) {
    ReferenceSolver solver = ReferenceSolver.of(complex);
    assertEquals(expected, solver.distance(complex.point(from), complex.point(to)), 1e-14);
    assertEquals(expected, solver.distance(complex.point(to), complex.point(from)), 1e-14);
  }

  private static double gap(Pair pair, int stride) {
    return coordinate(pair.from(), stride).subtract(coordinate(pair.to(), stride)).doubleValue();
  }

  /** The exact coordinate along the axis on which vertex numbers step by {@code stride}. */
  private static BigDecimal coordinate(Point point, int stride) {
    Complex grid = point.complex();
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = 0; i < point.vertex() / stride % SIDE; i++) {
      sum = sum.add(new BigDecimal(grid.length(grid.classBetween(i * stride, (i + 1) * stride))));
    }
    for (int move = 0; move < point.dimension(); move++) {
      int step = point.neighbor(move) - point.vertex();
      if (Math.abs(step) == stride) {
        BigDecimal length =
            new BigDecimal(Integer.signum(step) * grid.length(point.edgeClass(move)));
        sum = sum.add(length.multiply(new BigDecimal(point.fraction(move))));
      }
    }
    return sum;
  }
}
