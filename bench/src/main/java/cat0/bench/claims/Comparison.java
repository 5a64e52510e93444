package cat0.bench.claims;

import cat0.bench.claims.Event.Note;
import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Obstruction;
import cat0.core.spi.OracleProvider;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/**
 * The space, build time and query time of several oracles on one complex, for the same random
 * points. Measuring takes each oracle a few seconds and a few builds, in JVMs of its own.
 */
public final class Comparison {
  private final Results results;

  private Comparison(Results results) {
    this.results = results;
  }

  /**
   * Measures the oracles. One that does not serve the complex or fit the heap gets a note instead.
   *
   * @param oracles providers on the class path, each with a public constructor without parameters
   * @param seed chooses the points
   * @param progress told what is being measured, and the fraction that is done
   * @throws InputException if the complex has dimension 3 or more
   * @throws IOException if a JVM cannot be started
   */
  public static Comparison of(
      Complex complex, List<OracleProvider> oracles, long seed, ObjDoubleConsumer<String> progress)
      throws IOException, InterruptedException {
    return of(Plan.FULL, complex, oracles, seed, progress);
  }

  static Comparison of(
      Plan plan,
      Complex complex,
      List<OracleProvider> oracles,
      long seed,
      ObjDoubleConsumer<String> progress)
      throws IOException, InterruptedException {
    Optional<Obstruction> cube = complex.whyNotRectangular();
    if (cube.isPresent()) {
      throw new InputException(
          "oracles serve only rectangular complexes, but " + cube.get().message());
    }
    return new Comparison(Results.measure(plan, seed, oracles, complex, progress));
  }

  /** Tells whether no oracle could be measured, or one threw or answered wrongly. */
  public boolean failed() {
    return results.measurements().isEmpty() || results.notes().stream().anyMatch(Note::fault);
  }

  /** Returns a table for people to read, with a row for each oracle, and then the notes. */
  public String table() {
    return Tables.comparisonSetting(results, OracleJob.GIVEN).map(s -> s + "\n\n").orElse("")
        + Tables.comparison(results, OracleJob.GIVEN).plain()
        + results.noteLines();
  }

  /** Returns every measurement as CSV, in the columns of a reproduction's data. */
  public String csv() {
    return Tables.measurements(results).csv();
  }

  /** Returns every measurement as JSON, with the notes, seed, JVM and hardware. */
  public String json() {
    return Json.of(results, List.of());
  }
}
