package cat0.bench.claims;

import cat0.bench.claims.Event.Note;
import cat0.bench.claims.Event.Progress;
import cat0.bench.claims.Measurement.Study;
import cat0.bench.claims.Spheres.Sphere;
import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;
import cat0.core.internal.Heap;
import cat0.core.internal.Numbers;
import cat0.core.spi.Oracle;
import cat0.core.spi.OracleProvider;
import cat0.generators.Family;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes one oracle through the experiments, with one meter. */
final class Studies {
  /** A complex of this size shows whether an oracle serves a family, and warms the code up. */
  private static final int PROBE_SIZE = 1_000;

  private final OracleProvider provider;
  private final Meter meter;
  private final Plan plan;
  private final long seed;
  private final Consumer<Event> events;
  private double done;
  private String place = "";

  Studies(OracleProvider provider, Meter meter, Plan plan, long seed, Consumer<Event> events) {
    this.provider = provider;
    this.meter = meter;
    this.plan = plan;
    this.seed = seed;
    this.events = events;
  }

  /** Runs every study on those of the families that the oracle serves. */
  void runAll(List<String> families) {
    double share = 1.0 / (families.size() + Caterpillar.FAMILIES.size());
    for (String family : families) {
      guarded(() -> runFamily(family));
      done += share;
    }
    for (String family : Caterpillar.FAMILIES) {
      guarded(() -> varyDegree(family));
      done += share;
    }
  }

  /** Measures the oracle on one complex. */
  void runOn(String name, Complex complex) {
    guarded(
        () -> {
          Subject subject = subject(Study.ORACLE, name, complex, events);
          if (serves(subject) && fits(subject)) {
            compare(subject(Study.ORACLE, name, complex, unwanted -> {}));
            compare(subject);
          }
        });
  }

  private void runFamily(String family) {
    Subject probe =
        generate(Study.SIZE, family, Math.min(PROBE_SIZE, plan.commonSize()), unwanted -> {});
    if (!serves(probe) || !fits(probe)) {
      return;
    }
    for (int i = 0; i < meter.warmUps(); i++) {
      measureSize(probe, true);
    }
    varySize(family).ifPresent(this::varyDistance);
    if (Plan.COMMON_FAMILIES.contains(family)) {
      compare(probe.in(Study.ORACLE));
      Subject common = generate(Study.ORACLE, family, plan.commonSize(), events);
      if (serves(common) && meter.admits(common) && fits(common)) {
        compare(common);
      }
    }
  }

  /** Climbs through the sizes, and returns the largest oracle. */
  private Optional<Built> varySize(String family) {
    Built last = null;
    for (int i = 0; i < plan.sizes().size(); i++) {
      Subject subject = generate(Study.SIZE, family, plan.sizes().get(i), events);
      if (!meter.admits(subject) || (serves(subject) && !fits(subject))) {
        break;
      }
      if (serves(subject)) {
        last = null; // Frees the smaller oracle before the larger is built.
        last = measureSize(subject, meter.samples(plan.sizes().size() - 1 - i));
      }
    }
    return Optional.ofNullable(last);
  }

  private record Built(Subject subject, Oracle oracle) {}

  private Built measureSize(Subject subject, boolean withQueries) {
    Complex complex = subject.complex();
    Oracle oracle = meter.build(subject);
    if (withQueries) {
      for (Sphere sphere : Spheres.sample(complex, List.of(Plan.FIXED_DISTANCE), seed)) {
        meter.boundaries(subject, oracle, sphere.pairs());
      }
      meter.randomQueries(subject, oracle, Pairs.randomPoints(complex, seed));
    }
    return new Built(subject, oracle);
  }

  private void varyDistance(Built built) {
    Subject subject = built.subject.in(Study.DISTANCE);
    List<Sphere> spheres = Spheres.sample(subject.complex(), plan.distances(), seed);
    for (int i = 0; i < spheres.size(); i++) {
      Sphere sphere = spheres.get(i);
      if (meter.samples(spheres.size() - 1 - i)) {
        announce(subject.family() + ", d = " + sphere.distance());
        meter.boundaries(subject, built.oracle, sphere.pairs());
        meter.area(subject, sphere);
      }
    }
  }

  private void varyDegree(String family) {
    List<Integer> degrees = plan.degrees();
    for (int i = 0; i < degrees.size(); i++) {
      if (meter.samples(degrees.size() - 1 - i)) {
        Caterpillar caterpillar = Caterpillar.of(family, degrees.get(i), seed);
        Subject subject = subject(Study.DEGREE, family, caterpillar.complex(), events);
        if (!serves(subject) || !meter.admits(subject) || !fits(subject)) {
          return;
        }
        meter.boundaries(subject, meter.build(subject), caterpillar.pairs());
      }
    }
  }

  private void compare(Subject subject) {
    Oracle oracle = meter.build(subject);
    Point[] points = Pairs.randomPoints(subject.complex(), seed);
    meter.boundaries(subject, oracle, Pairs.of(points));
    meter.randomQueries(subject, oracle, points);
  }

  private boolean serves(Subject subject) {
    return provider.whyUnsupported(subject.complex()).isEmpty();
  }

  private boolean fits(Subject subject) {
    long bytes = provider.estimateBytes(subject.complex());
    boolean fits = Heap.fits(bytes);
    if (!fits) {
      note(false, Heap.shortage(bytes, "on " + place + " it"));
    }
    return fits;
  }

  private Subject generate(Study study, String family, int size, Consumer<Event> sink) {
    return subject(study, family, Family.named(family).generate(size, seed), sink);
  }

  private Subject subject(Study study, String family, Complex complex, Consumer<Event> sink) {
    announce(family + ", " + Numbers.count(complex.vertexCount()) + " vertices");
    return Subject.of(study, provider.name(), family, complex, sink);
  }

  private void announce(String stage) {
    place = stage;
    events.accept(new Progress(stage, done));
  }

  /** An oracle that breaks on one family is still measured on the others. */
  private void guarded(Runnable study) {
    try {
      study.run();
    } catch (OutOfMemoryError e) {
      note(false, "on " + place + " it ran out of memory (-Xmx sets the heap's size)");
    } catch (InputException e) {
      note(false, "stopped at " + place + ": " + e.getMessage());
    } catch (RuntimeException | Error e) {
      note(true, "on " + place + ": " + e);
    }
  }

  private void note(boolean fault, String text) {
    events.accept(new Note(provider.name(), fault, text));
  }
}
