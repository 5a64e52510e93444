package cat0.generators;

import cat0.core.ComplexBuilder;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Random median graphs of a given dimension. They start as one cube, and each expansion is along a
 * convex set of lower dimension round a vertex of the last one that lies far from the root.
 */
final class MedianGraphs implements Rooms.Builder {
  private static final int DEPTH_SAMPLES = 4;

  private final GrowingGraph graph = new GrowingGraph();
  private final IntArrayList depths = IntArrayList.of(0);
  private final BitSet bridges = new BitSet();
  private final int dimension;
  private final int maxSetSize;
  private final double cuts;
  private final SplittableRandom random;

  private MedianGraphs(int size, int dimension, double cuts, SplittableRandom random) {
    this.dimension = dimension;
    this.maxSetSize = (1 << dimension) + 2 * Rooms.width(size);
    this.cuts = cuts;
    this.random = random;
  }

  static ComplexBuilder grow(int size, int dimension, double cuts, SplittableRandom random) {
    MedianGraphs growth = new MedianGraphs(size, dimension, cuts, random);
    for (int i = 0; i < dimension && 2 * growth.placeCount() <= size; i++) {
      IntArrayList cube = new IntArrayList();
      for (int vertex = 0; vertex < growth.placeCount(); vertex++) {
        cube.add(vertex);
      }
      growth.expand(cube);
    }
    Rooms.build(size, growth, random);
    return growth.graph.toBuilder();
  }

  @Override
  public int placeCount() {
    return graph.vertexCount();
  }

  @Override
  public void addRoom(int from, int to, int size) {
    int start = deepVertex(from, to);
    if (random.nextDouble() < cuts && placeCount() + 2 <= size) {
      // One bridge dangles, and the room hangs on the other.
      addBridge(start);
      start = addBridge(start);
    }
    while (placeCount() < size) {
      int wanted = random.nextInt(maxSetSize / 2, maxSetSize + 1);
      int maxSize = Math.min(wanted, size - placeCount() + 1);
      int first = placeCount();
      expand(
          graph.convexSet(start, maxSize, dimension - 1, v -> true, c -> !bridges.get(c), random));
      start = deepVertex(first, placeCount());
    }
  }

  private int addBridge(int vertex) {
    bridges.set(graph.classCount());
    expand(IntArrayList.of(vertex));
    return placeCount() - 1;
  }

  private int deepVertex(int from, int to) {
    int deepest = random.nextInt(from, to);
    for (int i = 1; i < DEPTH_SAMPLES; i++) {
      int other = random.nextInt(from, to);
      deepest = depths.getInt(other) > depths.getInt(deepest) ? other : deepest;
    }
    return deepest;
  }

  private void expand(IntArrayList set) {
    for (int i = 0; i < set.size(); i++) {
      depths.add(depths.getInt(set.getInt(i)) + 1);
    }
    graph.expand(set);
  }
}
