package cat0.bench.claims.count;

import java.lang.reflect.Array;

/**
 * The tally that rewritten code adds to, in constant time. It is loaded from the boot class path so
 * that {@code java.util} can reach it, and so it depends on nothing. It is exact on one thread.
 */
public final class Counter {
  private static long count;

  private Counter() {}

  /** Returns the look-ups so far. */
  public static long count() {
    return count;
  }

  /** Adds one look-up. */
  public static void tick() {
    count++;
  }

  /** Adds the elements that one instruction allocates or copies. */
  public static void add(int elements) {
    count += elements;
  }

  /** Adds the elements of a new array of arrays, down to the given number of dimensions. */
  public static void addNested(Object array, int dimensions) {
    count += Array.getLength(array);
    if (dimensions > 1) {
      for (Object row : (Object[]) array) {
        addNested(row, dimensions - 1);
      }
    }
  }
}
