/**
 * Measures oracles against the bounds that they claim. Start at {@link
 * cat0.bench.claims.Reproduction}, or at {@link cat0.bench.claims.Comparison} for a complex of your
 * own.
 */
package cat0.bench.claims;
