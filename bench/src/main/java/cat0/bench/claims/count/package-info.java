/**
 * Counts look-ups by rewriting classes as a JVM of its own loads them, so that the library holds no
 * counter and an outside oracle needs none. This is not API.
 */
package cat0.bench.claims.count;
