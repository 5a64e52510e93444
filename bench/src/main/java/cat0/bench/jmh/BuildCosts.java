package cat0.bench.jmh;

import cat0.core.Complex;
import cat0.query.Geodesics;
import cat0.query.Method;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.Locale;

/**
 * Prints what it takes to prepare each space named on the command line, as a row of a Markdown
 * table: seconds, and the bytes a vertex that stay on the heap after a full collection.
 */
public final class BuildCosts {
  private BuildCosts() {}

  /** Measures spaces as {@link Spaces#load} takes them. Run one a JVM for cold times. */
  public static void main(String[] spaces) {
    System.out.println(
        "| space | vertices | load s | oracle s | index s | complex B | oracle B | index B |");
    for (String space : spaces) {
      long empty = usedBytes();
      long start = System.nanoTime();
      Complex complex = Spaces.load(space);
      double loadSeconds = secondsSince(start);
      long loaded = usedBytes();
      start = System.nanoTime();
      Geodesics plain = Geodesics.builder(complex).method(Method.SWEEP).build();
      double oracleSeconds = secondsSince(start);
      long withOracle = usedBytes();
      start = System.nanoTime();
      Geodesics indexed = Geodesics.builder(complex).method(Method.INDEXED).build();
      double bothSeconds = secondsSince(start);
      long withBoth = usedBytes(plain, indexed);
      double n = complex.vertexCount();
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %.2f | %.2f | %.2f | %.0f | %.0f | %.0f |%n",
          space,
          complex.vertexCount(),
          loadSeconds,
          oracleSeconds,
          Math.max(0, bothSeconds - oracleSeconds),
          (double) (loaded - empty) / n,
          (double) (withOracle - loaded) / n,
          (double) ((withBoth - withOracle) - (withOracle - loaded)) / n);
    }
  }

  private static double secondsSince(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static long usedBytes(Geodesics... kept) {
    try {
      System.gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    } finally {
      Reference.reachabilityFence(kept);
    }
  }
}
