package cat0.bench.claims;

import java.util.Locale;

/**
 * One measured number, and one row of the data files.
 *
 * @param oracle the oracle's name, or empty if the number does not depend on one
 * @param variant the step or the method that was timed, or empty
 * @param vertices the complex's number n of vertices
 * @param degree its greatest degree Δ
 * @param distance the mean graph distance d of the queries, or 0 where there are none
 */
record Measurement(
    Study study,
    String oracle,
    String family,
    String variant,
    int vertices,
    int degree,
    double distance,
    Metric metric,
    double value)
    implements Event {

  /** The experiments, each named after what it varies. */
  enum Study {
    /** n grows and d is fixed. */
    SIZE,
    /** d grows and n is fixed. */
    DISTANCE,
    /** Δ grows and d is fixed. */
    DEGREE,
    /** Every oracle gets the same complex and random points. */
    ORACLE,
    /** The paper's steps are timed one by one. */
    STEP,
    /** Every method gets the same complex and random points. */
    METHOD;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The quantities. Those of queries are means for one query, unless they say "most". */
  enum Metric {
    EDGES,
    RECTANGLES,
    BYTES,
    ESTIMATED_BYTES,
    BUILD_LOOKUPS,
    BUILD_NS,
    /** Steps 1 and 2, which are all that an oracle does. */
    BOUNDARY_LOOKUPS,
    BOUNDARY_NS,
    DISTANCE_MOST_LOOKUPS,
    INTERVAL_VERTICES,
    /** A whole query for the length alone. */
    LENGTH_NS,
    /** One of the seven steps. */
    STEP_NS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Returns the value of what the study varies. */
  double variable() {
    return study == Study.DISTANCE ? distance : study == Study.DEGREE ? degree : vertices;
  }

  double perVertex() {
    return value / vertices;
  }

  double perStep() {
    return value / distance;
  }
}
