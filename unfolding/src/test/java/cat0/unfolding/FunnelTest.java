package cat0.unfolding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FunnelTest {
  private final Ruler columns = new Ruler();
  private final Ruler rows = new Ruler();
  private final Funnel funnel = new Funnel(columns, rows);

  @Test
  void turnsAgreeWithExactArithmeticWhereRoundingDoesNot() {
    Random random = new Random(1);
    double[][] palettes = {{0.1}, {0.1, 0.2, 0.3}, {1e-6, 1e6, 0.1}, {1e-90, 1, 3e90}, {1, 2}};
    int misjudgedByDoubles = 0;
    int ties = 0;
    for (int trial = 0; trial < 300; trial++) {
      double[] palette = palettes[trial % palettes.length];
      double[] widths = random.ints(12, 0, palette.length).mapToDouble(i -> palette[i]).toArray();
      double[] heights =
          trial % 2 == 0
              ? widths
              : random.ints(12, 0, palette.length).mapToDouble(i -> palette[i]).toArray();
      columns.setLengths(widths, 12);
      rows.setLengths(heights, 12);
      for (int test = 0; test < 100; test++) {
        int[] i = random.ints(3, 0, 13).toArray();
        int[] j = random.ints(3, 0, 13).toArray();
        int exact =
            span(widths, i[0], i[1])
                .multiply(span(heights, j[0], j[2]))
                .compareTo(span(heights, j[0], j[1]).multiply(span(widths, i[0], i[2])));
        assertEquals(exact, funnel.turns().sign(i[0], j[0], i[1], j[1], i[2], j[2]));
        double rounded =
            (columns.tick(i[1]) - columns.tick(i[0])) * (rows.tick(j[2]) - rows.tick(j[0]))
                - (rows.tick(j[1]) - rows.tick(j[0])) * (columns.tick(i[2]) - columns.tick(i[0]));
        misjudgedByDoubles += (int) Math.signum(rounded) == exact ? 0 : 1;
        ties += exact == 0 ? 1 : 0;
      }
    }
    assertThat(misjudgedByDoubles).isGreaterThan(100);
    assertThat(ties).isGreaterThan(100);
  }

  private static BigDecimal span(double[] lengths, int from, int to) {
    BigDecimal sum = BigDecimal.ZERO;
    for (int i = Math.min(from, to); i < Math.max(from, to); i++) {
      sum = sum.add(new BigDecimal(lengths[i]));
    }
    return to < from ? sum.negate() : sum;
  }

  @Test
  void collinearCornersAreNoBends() {
    int steps = 5000;
    double[] tenths = new double[steps];
    Arrays.fill(tenths, 0.1);
    columns.setLengths(tenths, steps);
    rows.setLengths(tenths, steps);
    funnel.reset(steps);
    for (int i = 1; i < steps; i++) {
      funnel.add(i % 3 == 0 ? Funnel.UPPER : Funnel.LOWER, i, i, i);
    }
    assertEquals(500 * Math.sqrt(2), funnel.solve(), 1e-9);
    assertEquals(2, funnel.size());
  }

  @Test
  void bendsAtEveryCornerOfAConvexChain() {
    int steps = 1000;
    double[] ones = new double[steps];
    double[] growing = new double[steps];
    Arrays.fill(ones, 1);
    Arrays.setAll(growing, i -> i + 1);
    columns.setLengths(ones, steps);
    rows.setLengths(growing, steps);
    funnel.reset(steps);
    for (int i = 1; i < steps; i++) {
      funnel.add(Funnel.UPPER, i, i, i);
    }
    assertEquals(Arrays.stream(growing).map(h -> Math.hypot(1, h)).sum(), funnel.solve(), 1e-6);
    assertEquals(steps + 1, funnel.size());
    assertEquals(7, funnel.tag(7));
  }
}
