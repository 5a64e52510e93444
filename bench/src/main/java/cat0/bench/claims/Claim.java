package cat0.bench.claims;

import java.util.List;

/**
 * One claim and its verdict.
 *
 * @param oracle whose claim it is, or empty for the paper's bounds on every complex
 * @param subject what is bounded, such as "space"
 * @param bound the bound as claimed
 * @param evidence the figures that decide it, from the family that fits the claim worst
 * @param findings the growth on each family, for the claims that are about growth
 */
record Claim(
    String oracle,
    String subject,
    String bound,
    Verdict verdict,
    String evidence,
    List<Finding> findings) {

  /** The growth on one family, while the variable runs from {@code from} to {@code to}. */
  record Finding(String family, double from, double to, Fit fit) {}
}
