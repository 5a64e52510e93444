package cat0.bench.claims;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Rounded numbers for people to read, in ASCII and the same in every locale. */
final class Text {
  private Text() {}

  static String fixed(double value) {
    return fixed(value, 2);
  }

  static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }

  /** Returns three significant digits at most. */
  static String rounded(double value) {
    return round(value).stripTrailingZeros().toPlainString();
  }

  static String time(double nanoseconds) {
    return scaled(nanoseconds, " ns", " us", " ms", " s");
  }

  static String count(double value) {
    return scaled(value, "", "k", "M", "G", "T");
  }

  static String bytes(double value) {
    return scaled(value, " B", " kB", " MB", " GB", " TB");
  }

  private static String scaled(double value, String... units) {
    double scaled = round(value).doubleValue();
    int unit = 0;
    for (; scaled >= 1000 && unit < units.length - 1; unit++) {
      scaled /= 1000;
    }
    return rounded(scaled) + units[unit];
  }

  private static BigDecimal round(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(3));
  }
}
