package cat0.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cat0.core.Complex;
import cat0.core.Plane;
import cat0.core.Point;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RandomPointsTest {
  private static final int DRAWS = 20_000;

  @Test
  void everyPartOfAMapGetsItsShare() {
    Complex grid = Generators.grid(3, 2);
    Plane plane = grid.plane().orElseThrow();
    int[] hits = new int[9 * 6];
    draw(grid).forEach(p -> hits[9 * (int) (3 * plane.y(p)) + (int) (3 * plane.x(p))]++);
    double expected = (double) DRAWS / hits.length;
    double chiSquare = 0;
    for (int count : hits) {
      chiSquare += (count - expected) * (count - expected) / expected;
    }
    // The 99.9th percentile at 53 degrees of freedom.
    assertThat(chiSquare).isLessThan(90.6);
  }

  @Test
  void cellsCountByAreaAndDanglingEdgesNotAtAll() {
    Complex complex =
        Complex.builder(7)
            .edge(0, 1, 2)
            .edge(0, 2, 1)
            .edge(1, 3)
            .edge(2, 3)
            .edge(2, 4, 3)
            .edge(3, 5)
            .edge(4, 5)
            .edge(0, 6, 100)
            .build();
    assertShare(complex, p -> p.top() == 5, 0.75);
    assertThat(draw(complex)).allMatch(p -> p.dimension() == 2);
  }

  @Test
  void aTreeGoesByLength() {
    Complex path = Complex.builder(3).edge(0, 1, 1).edge(1, 2, 4).build();
    assertShare(path, p -> p.top() == 1, 0.2);
  }

  @Test
  void volumesMayExceedTheRangeOfADouble() {
    Complex cube = Generators.boxProduct(16, 4, 2, 0).withLengths(c -> 1e100);
    Complex path = Complex.builder(3).edge(0, 1, 1).edge(1, 2, 4).build();
    assertShare(Generators.product(path, cube), p -> p.top() < 32 && p.dimension() == 5, 0.2);
  }

  @Test
  void aSingleVertexIsItsOnlyPoint() {
    Complex single = Complex.builder(1).build();
    assertThat(draw(single).distinct()).containsExactly(single.point(0));
  }

  private static void assertShare(Complex complex, Predicate<Point> part, double share) {
    assertThat((double) draw(complex).filter(part).count() / DRAWS).isCloseTo(share, within(0.012));
  }

  private static Stream<Point> draw(Complex complex) {
    RandomPoints points = RandomPoints.of(complex);
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> points.next(random)).limit(DRAWS);
  }
}
