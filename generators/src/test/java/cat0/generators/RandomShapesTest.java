package cat0.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cat0.core.Complex;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class RandomShapesTest {
  /** In a ball of logarithmic diameter, 64 times the size would not double the distance. */
  @ParameterizedTest
  @EnumSource(names = {"SQUAREGRAPH", "RAMIFIED", "GENERAL", "MEDIAN"})
  void intervalsGrowLongAndFat(Family family) {
    Intervals small = Intervals.sample(family.generate(1000, 1));
    Intervals large = Intervals.sample(family.generate(64_000, 1));
    assertThat(large.steps).isGreaterThan(4 * small.steps);
    assertThat(large.width()).isGreaterThan(Math.max(3, 1.2 * small.width()));
  }

  /** The total length and number of vertices of some random intervals. */
  private record Intervals(double steps, double vertices) {
    static Intervals sample(Complex complex) {
      SplittableRandom random = new SplittableRandom(2);
      double steps = 0;
      double vertices = 0;
      for (int i = 0; i < 20; i++) {
        int p = random.nextInt(complex.vertexCount());
        int q = random.nextInt(complex.vertexCount());
        steps += Measures.distances(complex, p)[q];
        vertices += Measures.interval(complex, p, q).size();
      }
      return new Intervals(steps, vertices);
    }

    double width() {
      return vertices / steps;
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SQUAREGRAPH", "RAMIFIED", "GENERAL", "MEDIAN"})
  void cutVerticesAndDanglingEdgesComeFromTheirKnob(Family family) {
    for (int seed = 0; seed < 5; seed++) {
      assertThat(Measures.cutVertexCount(family.generate(300, seed))).isZero();
      Complex pinched = family.generate(300, seed, Map.of("cuts", 0.6));
      assertThat(Measures.cutVertexCount(pinched)).isGreaterThan(1);
      assertThat(Measures.degrees(pinched)).contains(1);
      assertThat(pinched.rectangleCount()).isGreaterThan(100);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-0.0, 0, 0.3, 1, 3})
  void curvatureRaisesTheInnerDegrees(double curvature) {
    Complex ball = Generators.hyperbolicBall(5000, curvature, 1);
    for (Complex complex : new Complex[] {Generators.squaregraph(5000, curvature, 0, 1), ball}) {
      assertThat(Measures.innerDegrees(complex))
          .containsOnly(4 + (int) Math.floor(curvature), 4 + (int) Math.ceil(curvature));
    }
    assertThat(Measures.innerDegrees(ball).average().orElseThrow())
        .isCloseTo(4 + curvature, within(0.03));
  }

  @ParameterizedTest
  @EnumSource(names = {"RAMIFIED", "GENERAL", "TREE_PRODUCT", "TREE"})
  void theDegreeKnobIsReachedAndNeverPassed(Family family) {
    int least = (int) family.knobs().get(0).least();
    for (int degree : new int[] {least, least + 1, 12}) {
      Map<String, Double> knobs = Map.of("degree", (double) degree);
      assertThat(Measures.maxDegree(family.generate(10_000, 1, knobs))).isEqualTo(degree);
      for (int size = 1; size < 200; size++) {
        assertThat(Measures.maxDegree(family.generate(size, size, knobs)))
            .isLessThanOrEqualTo(degree);
      }
    }
  }

  /** A product of two trees with a and b edges has a + b classes and ab rectangles. */
  @Test
  void aRamifiedPolygonIsNoProductAndNotPlane() {
    Complex product = Generators.treeProduct(10_000, 8, 1);
    assertThat(product.classCount()).isEqualTo(2 * 99);
    assertThat(product.rectangleCount()).isEqualTo(99 * 99);
    Complex polygon = Generators.ramified(10_000, 8, 0, 1);
    assertThat(polygon.isSquaregraph()).isFalse();
    assertThat(polygon.classCount()).isGreaterThan(4 * product.classCount());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 6})
  void boxFamiliesHaveExactlyTheirDimension(int dimension) {
    for (int size : new int[] {1 << dimension, 100, 2000}) {
      assertThat(Generators.median(size, dimension, 0, size).dimension()).isEqualTo(dimension);
      assertThat(Generators.boxProduct(size, dimension, 3, size).dimension()).isEqualTo(dimension);
    }
  }

  @Test
  void aRandomLinkHasItsMeanDegreeAndAnOddCycle() {
    Complex complex = Family.LINK.generate(4001, 1, Map.of("degree", 6.0));
    assertThat(complex.degree(0)).isEqualTo(1000);
    assertThat(complex.rectangleCount()).isEqualTo(3000);
    assertThat(complex.isRamified()).isFalse();
  }
}
