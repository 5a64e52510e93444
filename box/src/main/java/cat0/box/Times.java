package cat0.box;

/**
 * An array of numbers with about 32 digits, each the sum of two doubles. A short window far from
 * time 0 is the difference of two such numbers, and so keeps all the digits of a double.
 */
final class Times {
  /** A bound on the relative rounding error of an entry. */
  static final double RESOLUTION = 0x1p-102;

  // Entry i is parts[2i] + parts[2i + 1], and the second is below half a unit in the first's last
  // place.
  private final double[] parts;

  /** Creates an array of zeros. */
  Times(int size) {
    parts = new double[2 * size];
  }

  /** Returns an entry rounded to a double. */
  double get(int i) {
    return parts[2 * i];
  }

  /** Returns entry {@code to} less entry {@code from}. */
  double between(int from, int to) {
    return (parts[2 * to] - parts[2 * from]) + (parts[2 * to + 1] - parts[2 * from + 1]);
  }

  void set(int i, double value) {
    parts[2 * i] = value;
    parts[2 * i + 1] = 0;
  }

  /** Sets entry i to entry j of another array. */
  void set(int i, Times other, int j) {
    parts[2 * i] = other.parts[2 * j];
    parts[2 * i + 1] = other.parts[2 * j + 1];
  }

  void copy(int from, int to) {
    set(to, this, from);
  }

  void add(int i, double amount) {
    add(i, amount, 0);
  }

  /** Adds {@code factor} times entry j of another array to entry i. */
  void addScaled(int i, double factor, Times other, int j) {
    double high = factor * other.parts[2 * j];
    add(i, high, Math.fma(factor, other.parts[2 * j], -high) + factor * other.parts[2 * j + 1]);
  }

  /** Returns an array whose one entry is {@code dividend} over this array's first entry. */
  Times dividing(double dividend) {
    double rough = dividend / parts[0];
    Times quotient = new Times(1);
    quotient.set(0, dividend);
    quotient.addScaled(0, -rough, this, 0);
    quotient.set(0, quotient.get(0) / parts[0]);
    quotient.add(0, rough);
    return quotient;
  }

  /** Knuth's two-sum recovers what the addition of the high parts rounds away. */
  private void add(int i, double high, double low) {
    double old = parts[2 * i];
    double sum = old + high;
    double added = sum - old;
    double rest = (old - (sum - added)) + (high - added) + (parts[2 * i + 1] + low);
    parts[2 * i] = sum + rest;
    parts[2 * i + 1] = rest - (parts[2 * i] - sum);
  }
}
