package cat0.bench.claims;

import cat0.bench.claims.Claim.Finding;
import cat0.bench.claims.Measurement.Metric;
import cat0.bench.claims.Measurement.Study;
import cat0.core.internal.Numbers;
import cat0.core.spi.OracleProvider;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The tables of a run. */
final class Tables {
  private Tables() {}

  static Table verdicts(List<Claim> claims) {
    return new Table(
        List.of("oracle", "claim", "bound", "verdict", "measured"),
        claims.stream()
            .map(
                c ->
                    List.of(
                        c.oracle().isEmpty() ? "(any)" : c.oracle(),
                        c.subject(),
                        c.bound(),
                        c.verdict().toString(),
                        c.evidence()))
            .toList());
  }

  static Table fits(List<Claim> claims) {
    List<List<String>> rows = new ArrayList<>();
    for (Claim claim : claims) {
      for (Finding finding : claim.findings()) {
        Fit fit = finding.fit();
        rows.add(
            List.of(
                claim.oracle(),
                claim.subject(),
                claim.bound(),
                finding.family(),
                Long.toString(Math.round(finding.from())),
                Long.toString(Math.round(finding.to())),
                Text.fixed(fit.exponent()),
                Text.fixed(fit.middleExcess()),
                Text.fixed(fit.lastExcess()),
                fit.verdict().toString()));
      }
    }
    String header = "oracle claim bound family from to exponent middle_excess last_excess verdict";
    return new Table(List.of(header.split(" ", -1)), rows);
  }

  /** Every measurement, with numbers that read back exactly. */
  static Table measurements(Results results) {
    String header = "study oracle family variant vertices degree distance metric value";
    return new Table(
        List.of(header.split(" ", -1)),
        results.measurements().stream()
            .map(
                m ->
                    List.of(
                        m.study().toString(),
                        m.oracle(),
                        m.family(),
                        m.variant(),
                        Integer.toString(m.vertices()),
                        Integer.toString(m.degree()),
                        Numbers.format(m.distance()),
                        m.metric().toString(),
                        Numbers.format(m.value())))
            .toList());
  }

  /** Space, build and query of each oracle on one complex; a dash stands for "not measured". */
  static Table comparison(Results results, String family) {
    List<List<String>> rows = new ArrayList<>();
    for (OracleProvider oracle : results.oracles()) {
      Cells cells = new Cells(results, Study.ORACLE, oracle.name(), family);
      rows.add(
          List.of(
              oracle.name(),
              cells.of(Metric.BYTES, Text::bytes),
              cells.of(Metric.ESTIMATED_BYTES, Text::bytes),
              cells.of(Metric.BUILD_NS, Text::time),
              cells.of(Metric.BOUNDARY_LOOKUPS, Text::count),
              cells.of(Metric.BOUNDARY_NS, Text::time),
              cells.of(Metric.LENGTH_NS, Text::time)));
    }
    return new Table(
        List.of(
            "oracle",
            "space",
            "estimate",
            "build time",
            "boundary look-ups",
            "boundary time",
            "query time"),
        rows);
  }

  /** Says what the numbers of {@link #comparison} were measured on, if there are any. */
  static Optional<String> comparisonSetting(Results results, String family) {
    return results.measurements().stream()
        .filter(m -> m.study() == Study.ORACLE && m.family().equals(family))
        .filter(m -> m.metric() == Metric.BOUNDARY_NS)
        .findFirst()
        .map(
            m ->
                (Numbers.count(m.vertices()) + " vertices, greatest degree " + m.degree())
                    + (", random points at a mean d of " + Text.rounded(m.distance())));
  }

  /** Space and build time at the largest size that each oracle reached in each timed family. */
  static Table largest(Results results) {
    List<List<String>> rows = new ArrayList<>();
    for (OracleProvider oracle : results.oracles()) {
      for (String family : results.plan().timedFamilies()) {
        Cells cells = new Cells(results, Study.SIZE, oracle.name(), family);
        cells
            .last(Metric.BYTES)
            .ifPresent(
                space ->
                    rows.add(
                        List.of(
                            oracle.name(),
                            family,
                            Numbers.count(space.vertices()),
                            Text.rounded(space.perVertex()),
                            cells.of(Metric.BUILD_NS, Text::time),
                            cells.of(Metric.DISTANCE_MOST_LOOKUPS, Text::count))));
      }
    }
    return new Table(
        List.of(
            "oracle",
            "family",
            "vertices",
            "bytes a vertex",
            "build time",
            "most look-ups for a distance"),
        rows);
  }

  private record Cells(Results results, Study study, String oracle, String family) {
    Optional<Measurement> last(Metric metric) {
      return results.select(study, metric, oracle, family).stream().reduce((first, next) -> next);
    }

    String of(Metric metric, DoubleFunction<String> format) {
      return last(metric).map(m -> format.apply(m.value())).orElse("-");
    }
  }
}
