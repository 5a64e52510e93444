package cat0.testkit;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.NotCat0Exception;
import java.util.Optional;
import java.util.function.Consumer;

/** A complex on which a check fails, and how it fails. */
final class Counterexample {
  /** The most checks that shrinking runs, which bounds the time to report a failure. */
  private static final int ATTEMPTS = 1500;

  private final Complex complex;
  private final Throwable fault;

  private Counterexample(Complex complex, Throwable fault) {
    this.complex = complex;
    this.fault = fault;
  }

  /** Runs a check, and if it fails, throws an error that shows a small part on which it fails. */
  static void refute(Sample sample, Consumer<Complex> check) {
    Optional<Counterexample> found = find(sample.complex(), check);
    if (found.isPresent()) {
      Counterexample least = found.get().shrink(check);
      throw new AssertionError(least.report(sample), least.fault);
    }
  }

  private static Optional<Counterexample> find(Complex complex, Consumer<Complex> check) {
    try {
      check.accept(complex);
      return Optional.empty();
    } catch (AssertionError | RuntimeException fault) {
      return Optional.of(new Counterexample(complex, fault));
    }
  }

  /** Takes vertices away, round and round, for as long as the check still fails. */
  private Counterexample shrink(Consumer<Complex> check) {
    Counterexample least = this;
    int vertex = 0;
    int attempts = 0;
    for (int kept = 0; kept < least.complex.vertexCount() && attempts < ATTEMPTS; kept++) {
      vertex = Math.floorMod(vertex - 1, least.complex.vertexCount());
      Optional<Complex> part = without(least.complex, vertex);
      attempts += part.isPresent() ? 1 : 0;
      Optional<Counterexample> smaller = part.flatMap(rest -> find(rest, check));
      if (smaller.isPresent()) {
        least = smaller.get();
        kept = -1;
      }
    }
    return least;
  }

  private static Optional<Complex> without(Complex complex, int dropped) {
    if (complex.vertexCount() == 1) {
      return Optional.empty();
    }
    ComplexBuilder builder = Complex.builder(complex.vertexCount() - 1);
    for (int v = 0; v < complex.vertexCount(); v++) {
      for (int edge = 0; v != dropped && edge < complex.downDegree(v); edge++) {
        int w = complex.neighbor(v, edge);
        if (w != dropped) {
          double length = complex.length(complex.edgeClass(v, edge));
          builder.edge(v > dropped ? v - 1 : v, w > dropped ? w - 1 : w, length);
        }
      }
    }
    try {
      return Optional.of(builder.build());
    } catch (NotCat0Exception e) {
      return Optional.empty();
    }
  }

  /** The vertices are listed before the edges, so that they get the same numbers when read. */
  private String report(Sample sample) {
    StringBuilder text = new StringBuilder();
    text.append(fault instanceof AssertionError ? fault.getMessage() : fault.toString());
    text.append("\nFound on ").append(sample.origin());
    text.append(". It fails on these ").append(complex.vertexCount());
    text.append(" vertices, as an .edges file:");
    for (int v = 0; v < complex.vertexCount(); v++) {
      text.append('\n').append(complex.name(v));
    }
    for (int v = 0; v < complex.vertexCount(); v++) {
      for (int edge = 0; edge < complex.downDegree(v); edge++) {
        text.append('\n').append(complex.name(complex.neighbor(v, edge)));
        text.append(' ').append(complex.name(v));
        text.append(' ').append(complex.length(complex.edgeClass(v, edge)));
      }
    }
    return text.toString();
  }
}
