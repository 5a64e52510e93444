package cat0.query;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Obstruction;
import cat0.core.Point;
import cat0.core.internal.Descent;
import cat0.core.internal.Numbers;
import cat0.core.spi.Oracle;
import cat0.core.spi.OracleProvider;
import cat0.unfolding.Lengths;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths in one complex. It is immutable and safe to share between threads.
 *
 * <pre>{@code
 * Geodesics geodesics = Geodesics.of(complex);
 * Geodesic path = geodesics.between(complex.point("a/b:0.25/d:0.5"), complex.point("k"));
 * }</pre>
 *
 * <p>In a rectangular complex the bends are exact and the length is right up to rounding. By
 * default building takes near-linear time and space, and a query at most O(d) time, where d is the
 * graph distance between the two points' cells. In dimension 3 and up the length is within a
 * {@linkplain Builder#tolerance tolerance}, and comes with bounds that prove it.
 */
public final class Geodesics {
  private final Complex complex;
  private final Engine engine;
  private final @Nullable Oracle oracle;
  private final @Nullable String oracleName;
  private final @Nullable Method method;

  private Geodesics(
      Complex complex,
      Engine engine,
      @Nullable Oracle oracle,
      @Nullable String oracleName,
      @Nullable Method method) {
    this.complex = complex;
    this.engine = engine;
    this.oracle = oracle;
    this.oracleName = oracleName;
    this.method = method;
  }

  /** Prepares a complex for many queries, with the fastest oracle and method. */
  public static Geodesics of(Complex complex) {
    return builder(complex).build();
  }

  /** Returns a builder that lets the oracle, the method and more be chosen. */
  public static Builder builder(Complex complex) {
    return new Builder(complex);
  }

  /** Returns the complex. */
  public Complex complex() {
    return complex;
  }

  /** Returns the name of the oracle in use, or nothing in dimension 3 and up. */
  public Optional<String> oracleName() {
    return Optional.ofNullable(oracleName);
  }

  /** Returns the method in use, or nothing in dimension 3 and up. */
  public Optional<Method> method() {
    return Optional.ofNullable(method);
  }

  /**
   * Returns the length of the shortest path. In a rectangular complex this allocates nothing.
   *
   * @throws BoxToleranceException in dimension 3 and up, if the tolerance cannot be reached
   */
  public double distance(Point from, Point to) {
    return engine.distance(own(from), own(to));
  }

  /**
   * Returns the shortest path.
   *
   * @throws BoxToleranceException in dimension 3 and up, if the tolerance cannot be reached
   */
  public Geodesic between(Point from, Point to) {
    return engine.between(own(from), own(to));
  }

  /** Returns the number of edges on a shortest edge path between two vertices. */
  public int graphDistance(int from, int to) {
    int p = complex.point(from).vertex();
    int q = complex.point(to).vertex();
    return oracle != null
        ? oracle.distance(p, q)
        : Descent.distance(complex, p, q, Integer.MAX_VALUE);
  }

  /** Returns the length of a shortest path that always runs parallel to an edge, in O(d) time. */
  public double l1Distance(Point from, Point to) {
    return Descent.l1Distance(own(from), own(to));
  }

  @SuppressWarnings("ReferenceEquality")
  private Point own(Point point) {
    if (point.complex() != complex) {
      throw new InputException("the point " + point + " belongs to another complex");
    }
    return point;
  }

  /** Chooses how a complex is prepared. Only {@link #build} does work. It belongs to one thread. */
  public static final class Builder {
    private static final double LEAST_TOLERANCE = 1e-15;

    private final Complex complex;
    private @Nullable OracleProvider provider;
    private @Nullable Method method;
    private long expectedQueries = Long.MAX_VALUE;
    private double tolerance = 1e-9;
    private Consumer<String> progress = stage -> {};

    private Builder(Complex complex) {
      this.complex = complex;
    }

    /** Chooses one of {@link Oracles#all()} by name. The default is the fastest that fits. */
    public Builder oracle(String name) {
      return oracle(Oracles.named(name));
    }

    /** Chooses an oracle, which need not be registered as a service. */
    public Builder oracle(OracleProvider provider) {
      this.provider = provider;
      return this;
    }

    /** Chooses the method. The default is {@code INDEXED} where it pays, and else {@code SWEEP}. */
    public Builder method(Method method) {
      this.method = method;
      return this;
    }

    /**
     * Says about how many queries will come, so that the default method builds no index that they
     * cannot repay. Without this, very many are expected.
     */
    public Builder expectedQueries(long count) {
      if (count < 0) {
        throw new InputException("the expected number of queries, " + count + ", is negative");
      }
      this.expectedQueries = count;
      return this;
    }

    /**
     * Sets the greatest relative gap between the bounds in dimension 3 and up; the default is 1e-9.
     */
    public Builder tolerance(double tolerance) {
      if (!(tolerance >= LEAST_TOLERANCE && tolerance < 1)) {
        throw new InputException(
            "the tolerance " + Numbers.format(tolerance) + " is not from 1e-15 to below 1");
      }
      this.tolerance = tolerance;
      return this;
    }

    /** Has a few words passed to {@code listener} as each stage of {@link #build} starts. */
    public Builder progress(Consumer<String> listener) {
      this.progress = listener;
      return this;
    }

    /**
     * Builds the oracle, and the index if there is to be one.
     *
     * @throws UnsupportedComplexException if the chosen oracle or method cannot serve the complex
     * @throws InputException if the oracle will not fit the heap
     */
    public Geodesics build() {
      Optional<Obstruction> cube = complex.whyNotRectangular();
      if (cube.isPresent() && provider == null) {
        if (method != null) {
          throw new UnsupportedComplexException(
              "the method '" + method + "'", cube.get(), Oracles.advice(complex));
        }
        return new Geodesics(complex, new BoxEngine(complex, tolerance), null, null, null);
      }
      OracleProvider chosen = provider != null ? provider : Oracles.fastest(complex);
      progress.accept("building the oracle '" + chosen.name() + "'");
      Oracle oracle = Oracles.build(chosen, complex);
      Intervals intervals = new Intervals(complex, oracle, new Lengths(complex));
      boolean wanted =
          method == null
              ? IndexPlanner.canRepay(intervals, expectedQueries)
              : method == Method.INDEXED;
      Optional<Index> indexed =
          wanted ? IndexPlanner.build(intervals, chosen, progress) : Optional.empty();
      Method used = method != null ? method : indexed.isPresent() ? Method.INDEXED : Method.SWEEP;
      Engine engine =
          indexed.isPresent() ? indexed.get() : new PlainEngine(intervals, used == Method.PAPER);
      return new Geodesics(complex, engine, oracle, chosen.name(), used);
    }
  }
}
