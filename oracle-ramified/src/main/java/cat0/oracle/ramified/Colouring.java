package cat0.oracle.ramified;

import cat0.core.Complex;
import java.util.Arrays;

/** Colours the crossing graph, which has a node for each class and an edge for each rectangle. */
final class Colouring {
  private static final int NONE = -1;

  private Colouring() {}

  /** Returns 0 or 1 for each class of a ramified complex, so that crossing classes differ. */
  static int[] of(Complex complex) {
    // A rectangle is known by its top corner. Entry 2 * top + i is in the list of the class of that
    // corner's down edge i, and stands for the class of the other down edge.
    int[] firstEntry = new int[complex.classCount()];
    int[] nextEntry = new int[2 * complex.vertexCount()];
    Arrays.fill(firstEntry, NONE);
    for (int entry = 0; entry < nextEntry.length; entry++) {
      if (complex.downDegree(entry / 2) == 2) {
        int edgeClass = complex.edgeClass(entry / 2, entry % 2);
        nextEntry[entry] = firstEntry[edgeClass];
        firstEntry[edgeClass] = entry;
      }
    }
    int[] colours = new int[complex.classCount()];
    int[] queue = new int[colours.length];
    Arrays.fill(colours, NONE);
    int reached = 0;
    for (int next = 0, unseen = 0; next < colours.length; next++) {
      if (next == reached) {
        while (colours[unseen] != NONE) {
          unseen++;
        }
        colours[unseen] = 0;
        queue[reached++] = unseen;
      }
      for (int entry = firstEntry[queue[next]]; entry != NONE; entry = nextEntry[entry]) {
        int crossing = complex.edgeClass(entry / 2, 1 - entry % 2);
        if (colours[crossing] == NONE) {
          colours[crossing] = 1 - colours[queue[next]];
          queue[reached++] = crossing;
        }
      }
    }
    return colours;
  }
}
