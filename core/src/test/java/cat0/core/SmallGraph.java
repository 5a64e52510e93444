package cat0.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A small graph with all its distances, to judge recognition by the definitions alone. */
final class SmallGraph {
  private static final int FAR = 1000;

  final int size;
  final int[][] distance;

  SmallGraph(int size, List<int[]> edges) {
    this.size = size;
    distance = new int[size][size];
    for (int u = 0; u < size; u++) {
      for (int v = 0; v < size; v++) {
        distance[u][v] = u == v ? 0 : FAR;
      }
    }
    for (int[] edge : edges) {
      distance[edge[0]][edge[1]] = 1;
      distance[edge[1]][edge[0]] = 1;
    }
    for (int via = 0; via < size; via++) {
      for (int u = 0; u < size; u++) {
        for (int v = 0; v < size; v++) {
          distance[u][v] = Math.min(distance[u][v], distance[u][via] + distance[via][v]);
        }
      }
    }
  }

  /** Grows a piece of a hypercube, which is often median and else nearly so, and may spoil it. */
  static SmallGraph random(Random random) {
    int dimension = 2 + random.nextInt(5);
    List<Integer> corners = new ArrayList<>(List.of(0));
    for (int i = random.nextInt(30); i > 0; i--) {
      int corner = corners.get(random.nextInt(corners.size())) ^ (1 << random.nextInt(dimension));
      if (!corners.contains(corner)) {
        corners.add(corner);
      }
    }
    Collections.shuffle(corners, random);
    List<int[]> edges = new ArrayList<>();
    for (int u = 0; u < corners.size(); u++) {
      for (int v = 0; v < u; v++) {
        if (Integer.bitCount(corners.get(u) ^ corners.get(v)) == 1 && random.nextInt(40) > 0) {
          edges.add(new int[] {u, v});
        }
      }
    }
    int size = corners.size();
    // A new vertex with two neighbours makes a rectangle, a K23, an odd cycle or a hole.
    for (; random.nextInt(3) == 0; size++) {
      edges.add(new int[] {size, random.nextInt(size)});
      edges.add(new int[] {size, random.nextInt(size)});
    }
    return new SmallGraph(size, edges);
  }

  Complex build() {
    ComplexBuilder builder = Complex.builder(size);
    for (int u = 0; u < size; u++) {
      for (int v : neighbors(u)) {
        builder.edge(u, v);
      }
    }
    return builder.build();
  }

  boolean adjacent(int u, int v) {
    return distance[u][v] == 1;
  }

  boolean connected(int u, int v) {
    return distance[u][v] < FAR;
  }

  int[] neighbors(int v) {
    return IntStream.range(0, size).filter(u -> adjacent(u, v)).toArray();
  }

  /** Returns the fourth corner of a four-cycle with these three, or -1. */
  int opposite(int corner, int left, int right) {
    return IntStream.of(neighbors(left))
        .filter(v -> v != corner && left != right && adjacent(v, right))
        .findFirst()
        .orElse(-1);
  }

  boolean isMedian() {
    for (int a = 0; a < size; a++) {
      for (int b = 0; b <= a; b++) {
        for (int c = 0; c <= b; c++) {
          int medians = 0;
          for (int m = 0; m < size; m++) {
            medians += between(a, m, b) && between(b, m, c) && between(a, m, c) ? 1 : 0;
          }
          if (medians != 1 || !connected(a, b)) {
            return false;
          }
        }
      }
    }
    return true;
  }

  private boolean between(int a, int m, int b) {
    return distance[a][m] + distance[m][b] == distance[a][b];
  }
}
