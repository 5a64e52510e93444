package cat0.bench.claims;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import cat0.bench.claims.Fit.Sample;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rule on closed forms, at the sizes that the plans use. */
class FitTest {
  static List<Plan> plans() {
    return List.of(Plan.QUICK, Plan.FULL);
  }

  private static Fit fit(Plan plan, DoubleUnaryOperator cost, DoubleUnaryOperator bound) {
    return Fit.of(
            plan.sizes().stream()
                .map(n -> new Sample(n, cost.applyAsDouble(n), bound.applyAsDouble(n)))
                .toList())
        .orElseThrow();
  }

  private static Verdict asLinear(Plan plan, DoubleUnaryOperator cost) {
    return fit(plan, cost, n -> n).verdict();
  }

  private static double log2(double n) {
    return Math.log(n) / Math.log(2);
  }

  @ParameterizedTest
  @MethodSource("plans")
  void recoversTheExponentAndTheMissingLogarithms(Plan plan) {
    Fit fit = fit(plan, n -> 3 * n * log2(n) * log2(n), n -> n);
    assertThat(fit.middleExcess()).isCloseTo(2, within(1e-9));
    assertThat(fit.lastExcess()).isCloseTo(2, within(1e-9));
    assertThat(fit(plan, n -> 5 * n * n, n -> n).exponent()).isCloseTo(2, within(1e-9));
  }

  @ParameterizedTest
  @MethodSource("plans")
  void falseBoundsFail(Plan plan) {
    assertThat(asLinear(plan, n -> n * log2(n))).isEqualTo(Verdict.FAILS);
    assertThat(asLinear(plan, n -> n * (40 + 4 * Math.floor(log2(n))))).isEqualTo(Verdict.FAILS);
    assertThat(asLinear(plan, n -> 40 * n + n * n / 64)).isEqualTo(Verdict.FAILS);
    assertThat(fit(plan, n -> 8 * Math.pow(n, 1.25), n -> n * log2(n)).verdict())
        .isEqualTo(Verdict.FAILS);
  }

  @ParameterizedTest
  @MethodSource("plans")
  void boundsAreUpperBounds(Plan plan) {
    assertThat(asLinear(plan, n -> 8 * n + 5000)).isEqualTo(Verdict.HOLDS);
    assertThat(asLinear(plan, n -> 8 * n - 16 * Math.sqrt(n))).isEqualTo(Verdict.HOLDS);
    assertThat(asLinear(plan, n -> n * log2(n) / 32)).isEqualTo(Verdict.HOLDS);
    assertThat(asLinear(plan, n -> 0)).isEqualTo(Verdict.HOLDS);
    assertThat(fit(plan, n -> n, n -> n * n).verdict()).isEqualTo(Verdict.HOLDS);
  }

  @ParameterizedTest
  @MethodSource("plans")
  void entriesThatWidenOnceNeverFail(Plan plan) {
    for (int limit : plan.sizes()) {
      assertThat(asLinear(plan, n -> n < limit ? 4 * n : 8 * n)).isNotEqualTo(Verdict.FAILS);
    }
  }

  @ParameterizedTest
  @MethodSource("plans")
  void scatterOfFivePercentNeverFails(Plan plan) {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 1000; trial++) {
      assertThat(asLinear(plan, n -> 8 * n * random.nextDouble(0.95, 1.05)))
          .isNotEqualTo(Verdict.FAILS);
    }
  }

  @Test
  void tooFewOrEqualSamplesGiveNoFit() {
    Sample sample = new Sample(4, 4, 4);
    assertThat(Fit.of(List.of(sample, new Sample(8, 8, 8)))).isEmpty();
    assertThat(Fit.of(List.of(sample, sample, sample, sample, sample, sample))).isEmpty();
  }
}
