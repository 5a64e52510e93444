package cat0.generators;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.StringJoiner;

/**
 * The space of rooted trees of Billera, Holmes and Vogtmann. A tree is a set of clusters, the
 * leaves below its inner edges, any two of which are nested or disjoint. A cluster is a bit mask.
 */
final class TreeSpaces {
  /** The number of rooted trees with 2, 3, ... leaves. */
  private static final int[] SIZES = {1, 4, 26, 236, 2752, 39208};

  private TreeSpaces() {}

  /** Returns the number of leaves whose space is nearest to this size, by ratio. */
  static int leavesFor(int size) {
    int i = 0;
    while (i + 1 < SIZES.length && (long) size * size > (long) SIZES[i] * SIZES[i + 1]) {
      i++;
    }
    return i + 2;
  }

  static Complex of(int leaves) {
    ComplexBuilder builder = Complex.builder();
    builder.vertex(name(List.of()));
    Queue<List<Integer>> trees = new ArrayDeque<>();
    trees.add(List.of());
    while (!trees.isEmpty()) {
      List<Integer> tree = trees.remove();
      String name = name(tree);
      for (int i = 0; i < tree.size(); i++) {
        List<Integer> contracted = new ArrayList<>(tree);
        contracted.remove(i);
        builder.edge(name(contracted), name);
      }
      int last = tree.isEmpty() ? 0 : tree.get(tree.size() - 1);
      for (int cluster = last + 1; cluster < (1 << leaves) - 1; cluster++) {
        if (Integer.bitCount(cluster) > 1 && fits(cluster, tree)) {
          List<Integer> refined = new ArrayList<>(tree);
          refined.add(cluster);
          trees.add(refined);
        }
      }
    }
    return builder.build();
  }

  /** The tree's clusters are lesser masks, so none of them contains the new one. */
  private static boolean fits(int cluster, List<Integer> tree) {
    for (int other : tree) {
      if ((other & cluster) != 0 && (other & cluster) != other) {
        return false;
      }
    }
    return true;
  }

  private static String name(List<Integer> tree) {
    StringJoiner name = new StringJoiner("+").setEmptyValue("star");
    for (int cluster : tree) {
      StringBuilder letters = new StringBuilder();
      for (int rest = cluster; rest != 0; rest &= rest - 1) {
        letters.append((char) ('a' + Integer.numberOfTrailingZeros(rest)));
      }
      name.add(letters);
    }
    return name.toString();
  }
}
