package org.example.tree;

import cat0.core.Complex;
import cat0.core.spi.Boundary;
import cat0.core.spi.Oracle;

/**
 * In a tree an interval is one path, so both sides of its boundary are that path. It is found by
 * climbing from the deeper end until the ends meet. A vertex's edge 0 leads to its parent.
 */
final class TreeOracle implements Oracle {
  private final Complex tree;
  private final int[] depths;

  TreeOracle(Complex tree) {
    this.tree = tree;
    depths = new int[tree.vertexCount()];
    int[] queue = new int[depths.length]; // starts with the root, vertex 0
    for (int next = 0, reached = 1; next < reached; next++) {
      int vertex = queue[next];
      for (int edge = tree.downDegree(vertex); edge < tree.degree(vertex); edge++) {
        int child = tree.neighbor(vertex, edge);
        depths[child] = depths[vertex] + 1;
        queue[reached++] = child;
      }
    }
  }

  @Override
  public int distance(int from, int to) {
    int steps = 0;
    for (; from != to; steps++) {
      if (depths[from] > depths[to]) {
        from = tree.neighbor(from, 0);
      } else {
        to = tree.neighbor(to, 0);
      }
    }
    return steps;
  }

  @Override
  public void boundary(int from, int to, Boundary out) {
    out.reset(distance(from, to));
    writePath(from, to, out, 0);
    writePath(from, to, out, 1);
  }

  /** Fills one side from both of its ends. */
  private void writePath(int from, int to, Boundary out, int side) {
    int distance = out.distance();
    int[] vertices = out.vertices(side);
    vertices[0] = from;
    vertices[distance] = to;
    for (int front = 0, back = distance; front < back; ) {
      if (depths[from] > depths[to]) {
        out.classes(side)[front] = tree.edgeClass(from, 0);
        from = tree.neighbor(from, 0);
        vertices[++front] = from;
      } else {
        out.classes(side)[--back] = tree.edgeClass(to, 0);
        to = tree.neighbor(to, 0);
        vertices[back] = to;
      }
    }
    for (int i = 0; i <= distance; i++) {
      out.degrees(side)[i] = (byte) ((i > 0 ? 1 : 0) + (i < distance ? 1 : 0));
    }
  }
}
