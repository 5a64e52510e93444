package cat0.core.internal;

import static cat0.core.internal.Moves.moveOf;

import cat0.core.Complex;
import cat0.core.Point;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * Shortest edge paths in any dimension, in O(d) time with nothing but the complex.
 *
 * <p>The highest class that is down at exactly one of two vertices separates them, so moving that
 * vertex down across it brings them one step closer.
 */
public final class Descent {
  private Descent() {}

  /** Returns the graph distance, or {@code limit} if it is at least that. */
  public static int distance(Complex complex, int from, int to, int limit) {
    int p = from;
    int q = to;
    int steps = 0;
    for (; p != q && steps < limit; steps++) {
      int edge = next(complex, p, q);
      if (edge >= 0) {
        p = complex.neighbor(p, edge);
      } else {
        q = complex.neighbor(q, ~edge);
      }
    }
    return steps;
  }

  /** Returns the vertices of a shortest edge path, which goes first down and then up. */
  public static int[] path(Complex complex, int from, int to) {
    IntArrayList down = IntArrayList.of(from);
    IntArrayList up = IntArrayList.of(to);
    while (down.topInt() != up.topInt()) {
      int edge = next(complex, down.topInt(), up.topInt());
      IntArrayList moving = edge >= 0 ? down : up;
      moving.add(complex.neighbor(moving.topInt(), edge >= 0 ? edge : ~edge));
    }
    up.popInt();
    down.addElements(down.size(), IntArrays.reverse(up.toIntArray()));
    return down.toIntArray();
  }

  /** Returns the length of a shortest path that is always parallel to an edge. */
  public static double l1Distance(Point x, Point y) {
    Complex complex = x.complex();
    double sum = 0;
    int crossedByX = 0;
    int crossedByY = 0;
    for (int p = x.top(), q = y.top(); p != q; ) {
      int edge = next(complex, p, q);
      int edgeClass = edge >= 0 ? complex.edgeClass(p, edge) : complex.edgeClass(q, ~edge);
      Point point = edge >= 0 ? x : y;
      int move = moveOf(point, edgeClass);
      sum += complex.length(edgeClass) * (move < 0 ? 1 : fractionFrom(point, move, false));
      if (edge >= 0) {
        crossedByX |= move < 0 ? 0 : 1 << move;
        p = complex.neighbor(p, edge);
      } else {
        crossedByY |= move < 0 ? 0 : 1 << move;
        q = complex.neighbor(q, ~edge);
      }
    }
    // Any other class of either cell has both tops on its upper side.
    for (int i = 0; i < x.dimension(); i++) {
      int shared = moveOf(y, x.edgeClass(i));
      if (shared >= 0) {
        boolean top = fractionFrom(x, i, true) < 0.5;
        double gap = fractionFrom(x, i, top) - fractionFrom(y, shared, top);
        sum += complex.length(x.edgeClass(i)) * Math.abs(gap);
        crossedByX |= 1 << i;
        crossedByY |= 1 << shared;
      }
    }
    return sum + climb(x, crossedByX) + climb(y, crossedByY);
  }

  /** Returns the way from a point toward its top, along the moves that are not in {@code done}. */
  private static double climb(Point point, int done) {
    double sum = 0;
    for (int i = 0; i < point.dimension(); i++) {
      if ((done >> i & 1) == 0) {
        sum += point.complex().length(point.edgeClass(i)) * fractionFrom(point, i, true);
      }
    }
    return sum;
  }

  private static double fractionFrom(Point point, int move, boolean top) {
    return point.movesDown(move) == top ? point.fraction(move) : 1 - point.fraction(move);
  }

  /** Returns the down edge of p to take next, or the complement of that of q. */
  private static int next(Complex complex, int p, int q) {
    int i = complex.downDegree(p) - 1;
    int j = complex.downDegree(q) - 1;
    while (i >= 0 && j >= 0 && complex.edgeClass(p, i) == complex.edgeClass(q, j)) {
      i--;
      j--;
    }
    return j < 0 || (i >= 0 && complex.edgeClass(p, i) > complex.edgeClass(q, j)) ? i : ~j;
  }
}
