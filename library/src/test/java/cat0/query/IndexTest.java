package cat0.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cat0.core.Complex;
import cat0.core.Point;
import cat0.core.spi.OracleProvider;
import cat0.generators.Family;
import cat0.generators.Generators;
import cat0.unfolding.Lengths;
import cat0.unfolding.StoredFunnels;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Forces each part of the index on, whether or not it pays, and compares it with the sweep. */
class IndexTest {
  private static final OracleProvider LINEAR = Oracles.named("linear");

  @ParameterizedTest
  @MethodSource("cat0.query.Samples#rectangularFamilies")
  void equalsTheSweepInLengthAndPath(Family family) {
    Random random = new Random(1);
    for (int size : new int[] {1, 6, 40, 300, 3000}) {
      for (int kind = 0; kind < Samples.LENGTH_KINDS; kind++) {
        compare(
            Samples.withLengths(family.generate(size, random.nextLong()), kind, random), random);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUAREGRAPH", "RAMIFIED", "GENERAL"})
  void equalsTheSweepThroughCutVerticesAndDanglingEdges(Family family) {
    Random random = new Random(3);
    for (int trial = 0; trial < 20; trial++) {
      Complex complex =
          family.generate(10 + random.nextInt(600), trial, Map.of("cuts", random.nextDouble()));
      compare(Samples.withLengths(complex, trial % Samples.LENGTH_KINDS, random), random);
    }
  }

  @Test
  void keepsItsDigitsWhereLengthsSpanTwoHundredDecades() {
    Random random = new Random(2);
    for (int corridor = 1; corridor <= 3; corridor++) {
      compare(
          Generators.withRandomLengths(Generators.maze(12, 12, corridor, 1), 1e-100, 1e100, 1),
          random);
      // Everything near the root is huge, and everything beyond it tiny.
      compare(Generators.maze(12, 12, corridor, 1).withLengths(c -> c < 10 ? 1e30 : 0.1), random);
    }
  }

  private static void compare(Complex complex, Random random) {
    Intervals fine = intervals(complex);
    Engine sweep = new PlainEngine(fine, false);
    Index coarse = IndexPlanner.coarsen(fine, LINEAR, 1000).orElseThrow();
    List<Engine> engines =
        List.of(
            coarse,
            withTree(coarse),
            withTree(new Index(fine)),
            withFunnels(coarse),
            withFunnels(new Index(fine)));
    for (int query = 0; query < 100; query++) {
      Point[] ends = Samples.pair(complex, random);
      Geodesic expected = sweep.between(ends[0], ends[1]);
      for (Engine engine : engines) {
        Geodesic found = engine.between(ends[0], ends[1]);
        assertEquals(expected.points(), found.points());
        assertEquals(expected.length(), found.length(), 1e-12 * expected.length());
        assertEquals(found.length(), engine.distance(ends[0], ends[1]));
      }
    }
  }

  @Test
  void mergesAGridIntoOneRectangle() {
    Complex coarse = Coarsening.within(1000, Generators.grid(30, 20)).orElseThrow().complex;
    assertThat(coarse.vertexCount()).isEqualTo(4);
    assertThat(coarse.length(0) * coarse.length(1)).isEqualTo(600);
  }

  @Test
  void takesNoMoreStepsInALargerMaze() {
    assertThat(meanSteps(Generators.maze(200, 200, 1, 1)))
        .isLessThan(1.5 * meanSteps(Generators.maze(30, 30, 1, 1)));
  }

  private static double meanSteps(Complex maze) {
    Index engine = withTree(new Index(intervals(maze)));
    Random random = new Random(1);
    double steps = 0;
    for (int query = 0; query < 1000; query++) {
      engine.distance(
          maze.point(random.nextInt(maze.vertexCount())),
          maze.point(random.nextInt(maze.vertexCount())));
      steps += (double) Workspace.get().search.steps;
    }
    return steps / 1000;
  }

  @Test
  void neverTakesFarMoreStepsThanTheGraphDistance() {
    Complex complex = Generators.spiral(200, 1);
    Intervals fine = intervals(complex);
    Index engine = withTree(new Index(fine));
    Random random = new Random(1);
    for (int query = 0; query < 2000; query++) {
      Point[] ends = Samples.pair(complex, random);
      engine.distance(ends[0], ends[1]);
      int d = fine.oracle.distance(ends[0].top(), ends[1].top());
      assertThat(Workspace.get().search.steps).isLessThan(200 + 10L * d);
    }
  }

  @Test
  void isTheDefaultOnlyWhereItPays() {
    Complex maze = Generators.maze(30, 30, 2, 1);
    assertThat(Geodesics.of(maze).method()).contains(Method.INDEXED);
    assertThat(Geodesics.builder(maze).expectedQueries(1).build().method()).contains(Method.SWEEP);
    assertThat(Geodesics.of(Generators.cogwheel(500)).method()).contains(Method.SWEEP);
  }

  private static Intervals intervals(Complex complex) {
    return new Intervals(complex, LINEAR.build(complex), new Lengths(complex));
  }

  private static Index withTree(Index engine) {
    return engine.with(RootPaths.within(Double.POSITIVE_INFINITY, engine.working()).orElseThrow());
  }

  /** Keeps storing, so that every query tries a stored funnel first. */
  private static Index withFunnels(Index engine) {
    return withTree(engine).with(new StoredFunnels(engine.working().lengths), true);
  }
}
