package cat0.bench.jmh;

import static org.junit.jupiter.api.Assertions.assertEquals;

import cat0.core.Complex;
import cat0.core.Point;
import cat0.query.Geodesics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class VisibilityGraphTest {
  @ParameterizedTest
  @ValueSource(strings = {"maze:2000:corridor=1", "maze:4000:corridor=4", "spiral:1000"})
  void givesTheSameLengthsAsTheLibrary(String space) {
    Complex map = Spaces.load(space);
    VisibilityGraph baseline = new VisibilityGraph(map);
    Geodesics geodesics = Geodesics.of(map);
    Point[] ends = Spaces.vertices(map, 300);
    for (int i = 1; i < ends.length; i++) {
      assertEquals(
          baseline.distance(ends[i - 1].vertex(), ends[i].vertex()),
          geodesics.distance(ends[i - 1], ends[i]),
          1e-9);
    }
  }
}
