package cat0.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Lists a graph's triangles in O(m^1.5) time, by pointing each edge at its end of higher degree.
 */
final class Triangles {
  /** Takes a triangle as the numbers of its three edges. */
  interface Visitor {
    void visit(int first, int second, int third);
  }

  private Triangles() {}

  /** Visits each triangle once, and counts them. Edge e joins entries 2e and 2e + 1 of ends. */
  static long forEach(int nodeCount, IntArrayList ends, Visitor visitor) {
    int[] pairs = ends.elements();
    int[] degree = new int[nodeCount];
    for (int i = 0; i < ends.size(); i++) {
      degree[pairs[i]]++;
    }
    // Each node's outgoing edges are a linked list of the indices of their heads in pairs.
    int[] first = new int[nodeCount];
    int[] next = new int[ends.size() / 2];
    Arrays.fill(first, -1);
    for (int i = 0; i < ends.size(); i += 2) {
      int u = pairs[i];
      int v = pairs[i + 1];
      int head = degree[u] < degree[v] || (degree[u] == degree[v] && u < v) ? i + 1 : i;
      next[i / 2] = first[pairs[head ^ 1]];
      first[pairs[head ^ 1]] = head;
    }
    int[] reachedBy = degree;
    Arrays.fill(reachedBy, -1);
    long count = 0;
    for (int u = 0; u < nodeCount; u++) {
      for (int i = first[u]; i >= 0; i = next[i / 2]) {
        reachedBy[pairs[i]] = i;
      }
      for (int i = first[u]; i >= 0; i = next[i / 2]) {
        for (int j = first[pairs[i]]; j >= 0; j = next[j / 2]) {
          int closing = reachedBy[pairs[j]];
          if (closing >= 0 && pairs[closing ^ 1] == u) {
            visitor.visit(i / 2, j / 2, closing / 2);
            count++;
          }
        }
      }
    }
    return count;
  }
}
