package cat0.query;

import cat0.core.Complex;
import cat0.core.Point;
import cat0.core.internal.Heap;
import cat0.core.spi.OracleProvider;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Builds those parts of the index that pay. It judges by steps counted on seeded sample queries,
 * never by the clock, so a complex always gets the same index.
 */
final class IndexPlanner {
  /** The most that the index may keep, for each vertex of the user's complex. */
  private static final int BYTES_A_VERTEX = 48;

  /** About the most that it takes while it is built. */
  static final int PEAK_BYTES_A_VERTEX = 80;

  /** About what building costs, in sweep steps a vertex. */
  private static final int USUAL_STEPS_A_VERTEX = 16;

  /** The most that the root tree may cost, in sweep steps for each vertex of the user's complex. */
  private static final int MOST_STEPS_A_VERTEX = 48;

  /** Paths with fewer bends than this, on average, end before the tree could carry them. */
  private static final int FEWEST_BENDS = 6;

  /** The tree stays if queries through it do at most this share of the work. */
  private static final double MOST_SHARE = 0.6;

  /** What finding the way through the tree costs a query, in steps. */
  private static final int STEPS_A_SEARCH = 4;

  private static final int MOST_SAMPLES = 128;
  private static final int FEWEST_SAMPLES = 8;

  private IndexPlanner() {}

  /** Tells whether this many plain queries would cost more than building the index. */
  static boolean canRepay(Intervals fine, long queries) {
    int n = fine.complex.vertexCount();
    // No query takes more than n steps.
    if (queries < USUAL_STEPS_A_VERTEX) {
      return false;
    }
    SplittableRandom random = new SplittableRandom(0);
    double steps = 0;
    for (int i = 0; i < FEWEST_SAMPLES; i++) {
      steps += fine.oracle.distance(random.nextInt(n), random.nextInt(n));
    }
    return steps / FEWEST_SAMPLES * (double) queries >= (double) USUAL_STEPS_A_VERTEX * n
        && Heap.fits((long) PEAK_BYTES_A_VERTEX * n);
  }

  /** Returns the indexed engine, or nothing if no part of the index pays. */
  static Optional<Engine> build(
      Intervals fine, OracleProvider provider, Consumer<String> progress) {
    Heap.require((long) PEAK_BYTES_A_VERTEX * fine.complex.vertexCount(), "the index");
    progress.accept("merging strips");
    Optional<IndexedEngine> coarse = coarsen(fine, provider, BYTES_A_VERTEX);
    IndexedEngine plain = coarse.orElse(new IndexedEngine(fine, fine, null, null));
    Sample without = sample(plain, fine.complex, MOST_SAMPLES);
    if (without.bends >= (long) FEWEST_BENDS * without.queries) {
      progress.accept("building the root tree");
      double budget =
          (double) MOST_STEPS_A_VERTEX
              * fine.complex.vertexCount()
              / plain.working.complex.vertexCount();
      Optional<IndexedEngine> full =
          RootPaths.within(budget, plain.working).map(RootTree::new).map(plain::with);
      if (full.isPresent()) {
        Sample with = sample(full.get(), fine.complex, without.queries);
        long steps = with.steps + (long) STEPS_A_SEARCH * with.queries;
        if ((double) steps / with.queries
            <= MOST_SHARE * (double) without.steps / without.queries) {
          return Optional.of(full.get());
        }
      }
    }
    return coarse.map(engine -> engine);
  }

  /** Returns the engine on the coarse complex, if that fits these bytes and the oracle takes it. */
  static Optional<IndexedEngine> coarsen(
      Intervals fine, OracleProvider provider, int bytesAVertex) {
    return Coarsening.within(bytesAVertex, fine.complex)
        .filter(coarse -> Oracles.fits(provider, coarse.complex))
        .map(
            coarse -> {
              Intervals working =
                  new Intervals(coarse.complex, provider.build(coarse.complex), coarse.lengths);
              return new IndexedEngine(fine, working, coarse, null);
            });
  }

  private record Sample(int queries, long steps, long bends) {}

  /** Runs queries between random vertices, and stops early where they are long. */
  private static Sample sample(IndexedEngine engine, Complex complex, int most) {
    SplittableRandom random = new SplittableRandom(0);
    int n = complex.vertexCount();
    long steps = 0;
    long bends = 0;
    int queries = 0;
    for (; queries < most && (queries < FEWEST_SAMPLES || steps < 4L * n); queries++) {
      Point from = complex.point(random.nextInt(n));
      Point to = complex.point(random.nextInt(n));
      bends += engine.between(from, to).points().size() - 2;
      steps += Workspace.get().search.steps;
    }
    return new Sample(queries, steps, bends);
  }
}
