package cat0.core.internal;

import cat0.core.Complex;
import java.util.Arrays;

/** Orders of vertices, each found in linear time. */
public final class Orders {
  private Orders() {}

  /** Returns the vertices by their distance from the root. */
  public static int[] breadthFirst(Complex complex) {
    int[] order = new int[complex.vertexCount()];
    int size = 1;
    for (int v : order) {
      for (int edge = complex.downDegree(v); edge < complex.degree(v); edge++) {
        int w = complex.neighbor(v, edge);
        if (complex.neighbor(w, 0) == v) {
          order[size++] = w;
        }
      }
    }
    return order;
  }

  /**
   * Returns each vertex's position in the depth-first order of a tree that visits the largest child
   * first. A path to the root is then at most log n runs of consecutive positions.
   *
   * @param order all vertices, the root first and each after its parent
   * @param parents each vertex's parent
   */
  public static int[] heavyFirst(int[] order, int[] parents) {
    int[] sizes = new int[order.length];
    int[] heaviest = new int[order.length];
    int root = order[0];
    // The root is nobody's child, so it stands for none.
    Arrays.fill(heaviest, root);
    for (int i = order.length - 1; i > 0; i--) {
      int v = order[i];
      int parent = parents[v];
      sizes[parent] += ++sizes[v];
      if (heaviest[parent] == root || sizes[v] > sizes[heaviest[parent]]) {
        heaviest[parent] = v;
      }
    }
    // Once a vertex is placed, its size gives way to the next free position among its light
    // children.
    int[] positions = new int[order.length];
    for (int v : order) {
      if (v != root) {
        int parent = parents[v];
        positions[v] = heaviest[parent] == v ? positions[parent] + 1 : sizes[parent];
        sizes[parent] += heaviest[parent] == v ? 0 : sizes[v];
      }
      sizes[v] = positions[v] + 1 + (heaviest[v] == root ? 0 : sizes[heaviest[v]]);
    }
    return positions;
  }
}
