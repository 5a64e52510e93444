package cat0.box;

import static cat0.core.internal.Moves.moveOf;

import cat0.core.Complex;
import cat0.core.Point;
import cat0.core.internal.Descent;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The classes that a geodesic must cross, and how much of each: those between two mutually farthest
 * corners of its ends' cells (Proposition 2 of Chepoi and Maftuleac). A class that cuts both cells
 * at the same place is <em>still</em>, and is kept apart.
 */
final class Interval {
  final Complex complex;

  /** The corner of the first point's cell from which every move of the path leads away. */
  final int start;

  final int end;

  /** The classes along a shortest edge path. An index into it is an <em>element</em>. */
  final int[] classes;

  /** The length to be crossed in each element. */
  final double[] extents;

  final int[] stillClasses;

  private final Point from;
  private final double[] entries;
  private final double[] exits;

  Interval(Point from, Point to) {
    this.from = from;
    complex = from.complex();
    IntArrayList still = new IntArrayList(0);
    int[] between = classesBetween(from.vertex(), to.vertex());
    int p = from.vertex();
    int q = to.vertex();
    for (int move = 0; move < from.dimension(); move++) {
      int c = from.edgeClass(move);
      boolean apart = contains(between, c);
      int shared = moveOf(to, c);
      if (shared < 0) {
        p = apart ? p : complex.across(p, c);
        continue;
      }
      double gain = gain(from.fraction(move), to.fraction(shared), apart);
      p = gain < 0 ? complex.across(p, c) : p;
      q = apart != (gain > 0) ? complex.across(q, c) : q;
      if (gain == 0) {
        still.add(c);
      }
    }
    for (int move = 0; move < to.dimension(); move++) {
      int c = to.edgeClass(move);
      q = moveOf(from, c) >= 0 || contains(between, c) ? q : complex.across(q, c);
    }
    start = p;
    end = q;
    stillClasses = still.toIntArray();
    classes = p == from.vertex() && q == to.vertex() ? between : classesBetween(p, q);
    extents = new double[classes.length];
    entries = new double[classes.length];
    exits = new double[classes.length];
    for (int element = 0; element < classes.length; element++) {
      measure(element, to);
    }
  }

  private void measure(int element, Point to) {
    int c = classes[element];
    int first = moveOf(from, c);
    int last = moveOf(to, c);
    boolean firstForward = first >= 0 && startsBeside(from, c, start);
    boolean lastForward = last >= 0 && !startsBeside(to, c, end);
    entries[element] = first < 0 ? 0 : side(from.fraction(first), firstForward);
    exits[element] = last < 0 ? 1 : side(to.fraction(last), lastForward);
    double share;
    if (first < 0 || last < 0) {
      share = first < 0 ? exits[element] : side(from.fraction(first), !firstForward);
    } else {
      share = Math.abs(gain(from.fraction(first), to.fraction(last), firstForward != lastForward));
    }
    extents[element] = Math.max(Double.MIN_NORMAL, share * complex.length(c));
  }

  /** Returns where an element is, as a fraction of its edge, when this share of it is behind. */
  double fraction(int element, double progress) {
    return progress == 1
        ? exits[element]
        : Math.min(
            exits[element], entries[element] + progress * (exits[element] - entries[element]));
  }

  /** Returns where a still class is, as a fraction of its edge from the side of the start. */
  double stillFraction(int edgeClass) {
    return from.fraction(moveOf(from, edgeClass));
  }

  /** Tells whether a point's vertex and a corner of its cell lie on one side of a cell's class. */
  private boolean startsBeside(Point point, int edgeClass, int corner) {
    return isDown(point.vertex(), edgeClass) == isDown(corner, edgeClass);
  }

  private boolean isDown(int vertex, int edgeClass) {
    for (int edge = 0; edge < complex.downDegree(vertex); edge++) {
      if (complex.edgeClass(vertex, edge) == edgeClass) {
        return true;
      }
    }
    return false;
  }

  private static double side(double fraction, boolean same) {
    return same ? fraction : 1 - fraction;
  }

  /**
   * Returns how much farther along an edge the second fraction lies than the first, with one
   * rounding. If they are {@code opposite}, the second counts from the other end.
   */
  private static double gain(double first, double second, boolean opposite) {
    if (!opposite) {
      return second - first;
    }
    double most = Math.max(first, second);
    return most >= 0.5 ? (1 - most) - Math.min(first, second) : (0.5 - first) + (0.5 - second);
  }

  private int[] classesBetween(int p, int q) {
    int[] path = Descent.path(complex, p, q);
    int[] result = new int[path.length - 1];
    Arrays.setAll(result, i -> complex.classBetween(path[i], path[i + 1]));
    return result;
  }

  static boolean contains(int[] values, int wanted) {
    for (int value : values) {
      if (value == wanted) {
        return true;
      }
    }
    return false;
  }
}
