package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.core.Point;
import cat0.formats.Formats;
import cat0.generators.Family;
import cat0.generators.RandomPoints;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** The complexes and the query points of the benchmarks. */
final class Spaces {
  private Spaces() {}

  /** Generates a space written like {@code maze:100000:corridor=2}, or else reads it as a file. */
  static Complex load(String space) {
    if (!space.matches("[a-z-]+:\\d+(:\\w+=[0-9.]+)*")) {
      return Formats.read(Path.of(space));
    }
    String[] words = space.split("[:=]", -1);
    Map<String, Double> knobs = new HashMap<>();
    for (int i = 2; i < words.length; i += 2) {
      knobs.put(words[i], Double.valueOf(words[i + 1]));
    }
    return Family.named(words[0]).generate(Integer.parseInt(words[1]), 1, knobs);
  }

  /** Returns seeded points, uniform by area. */
  static Point[] points(Complex complex, int count) {
    RandomPoints points = RandomPoints.of(complex);
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(() -> points.next(random)).limit(count).toArray(Point[]::new);
  }

  /** Returns seeded vertices, which in a map are grid points. */
  static Point[] vertices(Complex complex, int count) {
    return new SplittableRandom(1)
        .ints(count, 0, complex.vertexCount())
        .mapToObj(complex::point)
        .toArray(Point[]::new);
  }
}
