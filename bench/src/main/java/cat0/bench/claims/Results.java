package cat0.bench.claims;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import cat0.bench.claims.Event.Note;
import cat0.bench.claims.Event.Progress;
import cat0.bench.claims.Measurement.Metric;
import cat0.bench.claims.Measurement.Study;
import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.spi.OracleProvider;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Everything that one run measured. */
record Results(
    Plan plan,
    long seed,
    List<OracleProvider> oracles,
    List<Measurement> measurements,
    List<Note> notes) {

  /** Runs the jobs one at a time, on a given complex or else on the generated ones. */
  static Results measure(
      Plan plan,
      long seed,
      List<OracleProvider> chosen,
      @Nullable Complex complex,
      ObjDoubleConsumer<String> progress)
      throws IOException, InterruptedException {
    List<OracleProvider> oracles = distinct(chosen);
    EdgeList given = complex == null ? null : new EdgeList(complex);
    Collector collector = new Collector(2 * oracles.size() + (given == null ? 1 : 0), progress);
    for (OracleProvider oracle : oracles) {
      String name = oracle.name();
      Optional<Note> refusal = complex == null ? Optional.empty() : refusal(oracle, complex);
      if (refusal.isPresent()) {
        collector.notes.add(refusal.get());
        collector.jobsDone += 2;
        continue;
      }
      Job counting = new OracleJob(name, oracle.getClass(), plan, seed, given, null);
      collector.run(counting, plan, "counting " + name);
      Map<String, Integer> largest =
          collector.measurements.stream()
              .filter(m -> m.oracle().equals(name) && m.metric() == Metric.BOUNDARY_LOOKUPS)
              .collect(toMap(Measurement::family, Measurement::vertices, Math::max));
      if (largest.isEmpty()) {
        if (collector.notes.stream().noneMatch(note -> note.oracle().equals(name))) {
          collector.notes.add(new Note(name, false, "serves none of the generated families"));
        }
        collector.jobsDone++;
      } else {
        Job timing = new OracleJob(name, oracle.getClass(), plan, seed, given, largest);
        collector.run(timing, plan, "timing " + name);
      }
    }
    if (given == null) {
      collector.run(new FamilyJob(plan, seed), plan, "timing the methods");
    }
    progress.accept("done", 1);
    return new Results(plan, seed, oracles, collector.measurements, List.copyOf(collector.notes));
  }

  /** Asks in this JVM, where the vertices still have the user's names. */
  private static Optional<Note> refusal(OracleProvider oracle, Complex complex) {
    try {
      return oracle
          .whyUnsupported(complex)
          .map(
              why ->
                  new Note(oracle.name(), false, "does not serve this complex: " + why.message()));
    } catch (RuntimeException e) {
      return Optional.of(new Note(oracle.name(), true, e.toString()));
    }
  }

  /** An oracle that is named twice is measured once. Results go by name, so names must differ. */
  private static List<OracleProvider> distinct(List<OracleProvider> chosen) {
    List<OracleProvider> oracles = new ArrayList<>();
    for (OracleProvider oracle : chosen) {
      if (oracles.stream().noneMatch(known -> known.name().equals(oracle.name()))) {
        oracles.add(oracle);
      } else if (oracles.stream().noneMatch(known -> known.getClass() == oracle.getClass())) {
        throw new InputException("several oracles are named '" + oracle.name() + "'");
      }
    }
    if (oracles.isEmpty()) {
      throw new InputException("there is no oracle to measure");
    }
    return oracles;
  }

  List<Measurement> select(Study study, Metric metric, String oracle) {
    return measurements.stream()
        .filter(m -> m.study() == study && m.metric() == metric && m.oracle().equals(oracle))
        .toList();
  }

  List<Measurement> select(Study study, Metric metric, String oracle, String family) {
    return select(study, metric, oracle).stream().filter(m -> m.family().equals(family)).toList();
  }

  /** Returns the notes as lines to follow a table. */
  String noteLines() {
    return notes.isEmpty()
        ? ""
        : notes.stream().map(Note::toString).collect(joining("\n", "\n", "\n"));
  }

  private static final class Collector {
    final List<Measurement> measurements = new ArrayList<>();
    final Set<Note> notes = new LinkedHashSet<>();
    private final int jobs;
    private final ObjDoubleConsumer<String> progress;
    int jobsDone;

    Collector(int jobs, ObjDoubleConsumer<String> progress) {
      this.jobs = jobs;
      this.progress = progress;
    }

    void run(Job job, Plan plan, String title) throws IOException, InterruptedException {
      Fork.run(
          job,
          plan.patience(),
          event -> {
            if (event instanceof Measurement measurement) {
              measurements.add(measurement);
            } else if (event instanceof Note note) {
              notes.add(note);
            } else if (event instanceof Progress now) {
              progress.accept(title + ": " + now.stage(), (jobsDone + now.fraction()) / jobs);
            }
          });
      jobsDone++;
    }
  }
}
