package cat0.oracle.linear;

import static cat0.oracle.linear.Nodes.NONE;

/** The second pass: from a shortest edge path to the two axes of its interval. */
final class Chains {
  private Chains() {}

  /**
   * Splits the path's classes into two chains such that classes which cross are in different ones,
   * and ends each with a class that no edge has.
   *
   * <p>The classes from {@code settled} on are <em>pending</em>: bridges so far. Consecutive path
   * edges cross exactly when the first one's start has an edge of the second one's class.
   */
  static void split(
      Nodes nodes, int[] path, int[] classes, int start, int end, int[] first, int[] second) {
    int firstSize = 0;
    int secondSize = 0;
    int settled = start;
    // The neighbours of the last block's top across the last class of each chain.
    int belowFirst = NONE;
    int belowSecond = NONE;
    for (int i = start; i < end; i++) {
      int edgeClass = classes[i];
      int uncrossed = i;
      int beside = NONE;
      if (settled < i) {
        beside = nodes.across(path[i - 1], edgeClass);
        if (beside == NONE) {
          continue;
        }
        uncrossed--;
        while (uncrossed > settled && nodes.across(path[uncrossed - 1], edgeClass) != NONE) {
          uncrossed--;
        }
      }
      boolean touchesBlock = uncrossed == settled && belowFirst != NONE;
      int pastSecond = touchesBlock ? nodes.across(belowSecond, edgeClass) : NONE;
      if (pastSecond != NONE) {
        while (settled < i) {
          second[secondSize++] = classes[settled++];
        }
        first[firstSize++] = edgeClass;
        belowFirst = path[i];
        belowSecond = beside != NONE ? beside : pastSecond;
        settled++;
        continue;
      }
      if (beside == NONE && touchesBlock) {
        beside = nodes.across(belowFirst, edgeClass);
      }
      if (beside != NONE) {
        while (settled < i) {
          first[firstSize++] = classes[settled++];
        }
        second[secondSize++] = edgeClass;
        belowFirst = beside;
        belowSecond = path[i];
        settled++;
      }
    }
    while (settled < end) {
      first[firstSize++] = classes[settled++];
    }
    first[firstSize] = Nodes.NO_CLASS;
    second[secondSize] = Nodes.NO_CLASS;
  }
}
