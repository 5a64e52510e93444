package cat0.bench.claims;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import cat0.bench.claims.Claim.Finding;
import cat0.bench.claims.Event.Note;
import cat0.bench.claims.Fit.Sample;
import cat0.bench.claims.Measurement.Metric;
import cat0.bench.claims.Measurement.Study;
import cat0.core.spi.Bounds;
import cat0.core.spi.OracleProvider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Turns measurements into verdicts. {@link Fit} has the rule for growth. */
final class Judge {
  /** An estimate holds within this factor of the retained bytes, and fails beyond its square. */
  static final double ESTIMATE_FACTOR = 1.5;

  /** Smaller oracles are mostly object headers, and no heap is short of them. */
  static final int LEAST_JUDGED_BYTES = 100_000;

  private static final String TOO_FEW = "too few measurements";

  private final Results results;

  private Judge(Results results) {
    this.results = results;
  }

  static List<Claim> claims(Results results) {
    Judge judge = new Judge(results);
    List<Claim> claims = new ArrayList<>();
    for (OracleProvider oracle : results.oracles()) {
      claims.addAll(judge.claimsOf(oracle.name(), oracle.bounds()));
    }
    claims.add(judge.atMost("edges", Metric.EDGES, 2, "2n"));
    claims.add(judge.atMost("rectangles", Metric.RECTANGLES, 1, "n"));
    return claims;
  }

  private List<Claim> claimsOf(String oracle, Bounds bounds) {
    List<Claim> claims = new ArrayList<>();
    claims.add(bySize(oracle, "space", Metric.BYTES, bounds.space()));
    claims.add(estimate(oracle));
    claims.add(bySize(oracle, "build", Metric.BUILD_LOOKUPS, bounds.build()));
    claims.add(query(oracle, Study.DISTANCE, "d", bounds.query()));
    claims.add(query(oracle, Study.SIZE, "n", bounds.query()));
    claims.add(query(oracle, Study.DEGREE, "degree", bounds.query()));
    long faults =
        results.notes().stream().filter(Note::fault).filter(n -> n.oracle().equals(oracle)).count();
    if (faults > 0) {
      String evidence = "see the notes";
      claims.add(new Claim(oracle, "answers", "right", Verdict.FAILS, evidence, List.of()));
    }
    return claims;
  }

  private Claim bySize(String oracle, String subject, Metric metric, Bounds.Growth growth) {
    int unit = metric == Metric.BYTES ? Integer.BYTES : 1;
    ToDoubleFunction<Measurement> bound =
        m ->
            unit
                * switch (growth) {
                  case LINEAR -> m.vertices();
                  case N_LOG_N -> m.vertices() * Math.log(m.vertices());
                  case QUADRATIC -> (double) m.vertices() * m.vertices();
                };
    List<Finding> findings = findings(results.select(Study.SIZE, metric, oracle), bound);
    return growthClaim(oracle, subject, growth.toString(), "n", findings);
  }

  private Claim query(String oracle, Study study, String variable, Bounds.Query growth) {
    ToDoubleFunction<Measurement> bound =
        m ->
            switch (growth) {
              case DISTANCE -> m.distance();
              case DISTANCE_LOG_DEGREE -> m.distance() * Math.log(Math.max(2, m.degree()));
            };
    List<Finding> findings =
        findings(results.select(study, Metric.BOUNDARY_LOOKUPS, oracle), bound);
    return growthClaim(oracle, "query by " + variable, growth.toString(), variable, findings);
  }

  private static List<Finding> findings(
      List<Measurement> measurements, ToDoubleFunction<Measurement> bound) {
    List<Finding> findings = new ArrayList<>();
    measurements.stream()
        .collect(groupingBy(Measurement::family, LinkedHashMap::new, toList()))
        .forEach(
            (family, series) -> {
              DoubleSummaryStatistics range =
                  series.stream().mapToDouble(Measurement::variable).summaryStatistics();
              List<Sample> samples =
                  series.stream()
                      .map(m -> new Sample(m.variable(), m.value(), bound.applyAsDouble(m)))
                      .toList();
              Fit.of(samples)
                  .map(fit -> new Finding(family, range.getMin(), range.getMax(), fit))
                  .ifPresent(findings::add);
            });
    return findings;
  }

  /** A bound speaks of every complex, so the worst family decides. */
  private static Claim growthClaim(
      String oracle, String subject, String bound, String variable, List<Finding> findings) {
    Optional<Finding> worst =
        findings.stream()
            .max(
                Comparator.comparing((Finding f) -> f.fit().verdict())
                    .thenComparingDouble(f -> f.fit().lastExcess()));
    if (worst.isEmpty()) {
      return new Claim(oracle, subject, bound, Verdict.INCONCLUSIVE, TOO_FEW, findings);
    }
    Fit fit = worst.get().fit();
    String evidence =
        (variable + "^" + Text.fixed(fit.exponent()))
            + (", excess "
                + Text.fixed(fit.middleExcess())
                + " and "
                + Text.fixed(fit.lastExcess()))
            + (" (" + worst.get().family() + ")");
    return new Claim(oracle, subject, bound, fit.verdict(), evidence, findings);
  }

  private Claim estimate(String oracle) {
    List<Measurement> retained = results.select(Study.SIZE, Metric.BYTES, oracle);
    List<Measurement> estimated = results.select(Study.SIZE, Metric.ESTIMATED_BYTES, oracle);
    DoubleSummaryStatistics ratios = new DoubleSummaryStatistics();
    for (int i = 0; i < estimated.size(); i++) {
      ratios.accept(
          Math.max(LEAST_JUDGED_BYTES, retained.get(i).value())
              / Math.max(LEAST_JUDGED_BYTES, estimated.get(i).value()));
    }
    String bound = "its bytes";
    if (ratios.getCount() == 0) {
      return new Claim(oracle, "estimate", bound, Verdict.INCONCLUSIVE, TOO_FEW, List.of());
    }
    // Too low an estimate can exhaust the heap; too high a one only turns a complex away.
    double error = Math.max(ratios.getMax(), Math.sqrt(1 / ratios.getMin()));
    Verdict verdict =
        error <= ESTIMATE_FACTOR
            ? Verdict.HOLDS
            : error > ESTIMATE_FACTOR * ESTIMATE_FACTOR ? Verdict.FAILS : Verdict.INCONCLUSIVE;
    String evidence =
        "retained / estimated = "
            + Text.fixed(ratios.getMin())
            + " to "
            + Text.fixed(ratios.getMax());
    return new Claim(oracle, "estimate", bound, verdict, evidence, List.of());
  }

  private Claim atMost(String subject, Metric metric, int perVertex, String bound) {
    String claimed = "at most " + bound;
    return results.select(Study.SIZE, metric, "").stream()
        .max(Comparator.comparingDouble(Measurement::perVertex))
        .map(
            m ->
                new Claim(
                    "",
                    subject,
                    claimed,
                    m.perVertex() <= perVertex ? Verdict.HOLDS : Verdict.FAILS,
                    "up to " + Text.fixed(m.perVertex(), 3) + " n (" + m.family() + ")",
                    List.of()))
        .orElse(new Claim("", subject, claimed, Verdict.INCONCLUSIVE, TOO_FEW, List.of()));
  }
}
