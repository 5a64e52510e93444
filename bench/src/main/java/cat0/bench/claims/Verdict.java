package cat0.bench.claims;

import java.util.Locale;

/** What the measurements say of a claim, from best to worst. */
enum Verdict {
  HOLDS,
  INCONCLUSIVE,
  FAILS;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
