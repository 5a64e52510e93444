package cat0.bench.claims;

import cat0.core.Complex;
import cat0.core.Obstruction;
import cat0.core.spi.Boundary;
import cat0.core.spi.Bounds;
import cat0.core.spi.Bounds.Growth;
import cat0.core.spi.Oracle;
import cat0.core.spi.OracleProvider;
import cat0.query.Oracles;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Outside oracles that answer through an honest one and claim linear bounds, each with a flaw. */
public final class Impostors {
  private Impostors() {}

  /** Visits the whole interval. */
  public static final class Scanner extends Impostor {
    @Override
    Consumer<Boundary> extra(Complex complex) {
      return out -> {
        Set<Integer> classes = new HashSet<>();
        Arrays.stream(out.classes(0), 0, out.distance()).forEach(classes::add);
        Set<Integer> seen = new HashSet<>();
        Deque<Integer> queue = new ArrayDeque<>(List.of(out.vertices(0)[0]));
        while (!queue.isEmpty()) {
          int v = queue.remove();
          for (int edge = 0; edge < Math.min(4, complex.degree(v)); edge++) {
            if (classes.contains(complex.edgeClass(v, edge))
                && seen.add(complex.neighbor(v, edge))) {
              queue.add(complex.neighbor(v, edge));
            }
          }
        }
      };
    }
  }

  /**
   * Keeps n log n ints in a lambda from its first query on, and leaves them out of its estimate.
   */
  public static final class Hoarder extends Impostor {
    @Override
    Consumer<Boundary> extra(Complex complex) {
      int n = complex.vertexCount();
      int[][] table = new int[32 - Integer.numberOfLeadingZeros(n)][];
      return out -> {
        if (table[0] == null) {
          Arrays.setAll(table, level -> new int[2 * n]);
        }
      };
    }
  }

  /** Claims O(d) for the ramified oracle's binary searches, and has the JDK clear n marks. */
  public static final class Searcher extends Impostor {
    public Searcher() {
      super("ramified");
    }

    @Override
    Consumer<Boundary> extra(Complex complex) {
      // Maps alone get marks, so that on the caterpillars only the searches can be to blame.
      boolean[] marks = new boolean[complex.plane().isPresent() ? complex.vertexCount() : 0];
      return out -> Arrays.fill(marks, false);
    }
  }

  /** Is honest, serves only trees, talks, and has a name that needs escaping. */
  public static final class TreesOnly extends Impostor {
    static final String NAME = "<trees>, \"only\" | {{fits}} $1";

    @Override
    public String name() {
      return NAME;
    }

    @Override
    public Optional<Obstruction> whyUnsupported(Complex complex) {
      System.out.print("a line with no end");
      return complex.dimension() <= 1
          ? Optional.empty()
          : Optional.of(new Obstruction("it has a rectangle", List.of()));
    }
  }

  /** Answers wrongly on trees, and throws on the rest. */
  public static final class Broken extends Impostor {
    @Override
    Consumer<Boundary> extra(Complex complex) {
      if (complex.dimension() > 1) {
        throw new UnsupportedOperationException("no rectangles yet");
      }
      return out -> out.reset(0);
    }
  }

  /** Ends the JVM as if all were well. */
  public static final class Quitter extends Impostor {
    @Override
    Consumer<Boundary> extra(Complex complex) {
      Runtime.getRuntime().halt(0);
      return out -> {};
    }
  }

  /** An honest oracle, with something done after each boundary. */
  public abstract static class Impostor implements OracleProvider {
    private final OracleProvider honest;

    Impostor() {
      this("linear");
    }

    Impostor(String honest) {
      this.honest = Oracles.named(honest);
    }

    Consumer<Boundary> extra(Complex complex) {
      return out -> {};
    }

    @Override
    public String name() {
      return getClass().getSimpleName();
    }

    @Override
    public String description() {
      return "for tests";
    }

    @Override
    public Bounds bounds() {
      return new Bounds(Growth.LINEAR, Growth.LINEAR, Bounds.Query.DISTANCE);
    }

    @Override
    public long estimateBytes(Complex complex) {
      return honest.estimateBytes(complex);
    }

    @Override
    public Oracle build(Complex complex) {
      return new Wrapper(honest.build(complex), extra(complex));
    }
  }

  private record Wrapper(Oracle honest, Consumer<Boundary> extra) implements Oracle {
    @Override
    public int distance(int from, int to) {
      return honest.distance(from, to);
    }

    @Override
    public void boundary(int from, int to, Boundary out) {
      honest.boundary(from, to, out);
      extra.accept(out);
    }

    @Override
    public void boundary(Complex complex, int from, int to, Boundary out) {
      honest.boundary(complex, from, to, out);
      extra.accept(out);
    }
  }
}
