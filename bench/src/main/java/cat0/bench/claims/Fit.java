package cat0.bench.claims;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * How a cost grows beside its bound, and the rule that judges it.
 *
 * <p>An exponent cannot tell n from n log n, which looks like n^1.1. So the cost is divided by the
 * bound, and the quotient is fitted to (log x)^k. The <em>excess</em> k tends to 0 or less under a
 * true bound, and to 1 or more if the bound lacks a logarithm or worse. The first third of the
 * samples is left out, since lower-order terms rule there, and the other two are fitted apart: a
 * table that doubles or an entry that widens raises the quotient once, and a false bound in both.
 *
 * @param exponent e in the fit of the cost to x^e, over the last two thirds
 * @param middleExcess k over the middle third
 * @param lastExcess k over the last third
 */
record Fit(double exponent, double middleExcess, double lastExcess) {
  static final double HOLDS_BELOW = 0.35;
  static final double FAILS_FROM = 0.4;
  static final int LEAST_SAMPLES = 6;

  /** A cost and its bound where the variable is x, which must exceed 1. */
  record Sample(double x, double cost, double bound) {
    /**
     * Bounds count whole words, so a quotient below 1 is taken as 1. Otherwise entries that are
     * packed into as few bits as they need would show a logarithm, though they never pass a word.
     */
    double logQuotient() {
      return Math.log(Math.max(1, cost / bound));
    }
  }

  /** Fits samples whose x grow geometrically, or returns nothing if there are too few. */
  static Optional<Fit> of(List<Sample> samples) {
    if (samples.size() < LEAST_SAMPLES) {
      return Optional.empty();
    }
    List<Sample> sorted = samples.stream().sorted(Comparator.comparingDouble(Sample::x)).toList();
    int third = Math.max(2, Math.round((sorted.size() - 1) / 3f));
    int end = sorted.size();
    int lastStart = end - 1 - third;
    int middleStart = lastStart - third;
    Fit fit =
        new Fit(
            slope(sorted.subList(middleStart, end), s -> Math.log(s.x), Fit::logCost),
            excess(sorted.subList(middleStart, lastStart + 1)),
            excess(sorted.subList(lastStart, end)));
    return Double.isFinite(fit.middleExcess + fit.lastExcess) ? Optional.of(fit) : Optional.empty();
  }

  Verdict verdict() {
    if (middleExcess >= FAILS_FROM && lastExcess >= FAILS_FROM) {
      return Verdict.FAILS;
    }
    return lastExcess < HOLDS_BELOW ? Verdict.HOLDS : Verdict.INCONCLUSIVE;
  }

  private static double excess(List<Sample> samples) {
    return slope(samples, s -> Math.log(Math.log(s.x)), Sample::logQuotient);
  }

  /** An oracle may keep nothing at all, and 0 has no logarithm. */
  private static double logCost(Sample sample) {
    return Math.log(Math.max(1, sample.cost));
  }

  /** The slope of the least-squares line. */
  private static double slope(
      List<Sample> samples, ToDoubleFunction<Sample> x, ToDoubleFunction<Sample> y) {
    double meanX = samples.stream().mapToDouble(x).average().orElseThrow();
    double meanY = samples.stream().mapToDouble(y).average().orElseThrow();
    double covariance = 0;
    double variance = 0;
    for (Sample sample : samples) {
      double offset = x.applyAsDouble(sample) - meanX;
      covariance += offset * (y.applyAsDouble(sample) - meanY);
      variance += offset * offset;
    }
    return covariance / variance;
  }
}
