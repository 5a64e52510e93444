package cat0.oracle.linear;

import static cat0.oracle.linear.Nodes.NONE;

import cat0.core.Complex;
import cat0.core.spi.Boundary;
import cat0.core.spi.Cells;
import cat0.core.spi.Oracle;

/**
 * Boundaries in O(d) time from O(n) space, at any degree, in three passes: find one shortest edge
 * path, split its classes into two chains, and walk once preferring each chain. The argument is in
 * {@code docs/algorithms.md}. The method is this project's, not the paper's.
 */
final class LinearOracle implements Oracle {
  // The scratch arrays.
  private static final int PATH_NODES = 0;
  private static final int PATH_CLASSES = 1;
  private static final int FIRST_CHAIN = 2;
  private static final int SECOND_CHAIN = 3;

  /** Room before the path for the two classes of a cell. */
  private static final int LEAD = 2;

  private final Nodes nodes;

  LinearOracle(Nodes nodes) {
    this.nodes = nodes;
  }

  @Override
  public int distance(int from, int to) {
    int steps = 0;
    for (int p = nodes.node(from), q = nodes.node(to); p != q; steps++) {
      int slot = nodes.downClass(p, 0) == nodes.downClass(q, 0) ? 1 : 0;
      if (nodes.downClass(p, slot) > nodes.downClass(q, slot)) {
        p = nodes.down(p, slot);
      } else {
        q = nodes.down(q, slot);
      }
    }
    return steps;
  }

  @Override
  public void boundary(int from, int to, Boundary out) {
    cover(Cells.of(from, 0), Cells.of(to, 0), out);
  }

  @Override
  public void boundary(Complex complex, int from, int to, Boundary out) {
    cover(from, to, out);
  }

  /**
   * Descends from both cells' tops, always across the highest class that is down at only one, and
   * then lengthens the path by each class of either cell that it lacks. Class i of the path leads
   * from node i to node i + 1.
   */
  private void cover(int from, int to, Boundary out) {
    int fromTop = nodes.node(Cells.top(from));
    int toTop = nodes.node(Cells.top(to));
    int[] path = out.scratch(PATH_NODES, 16);
    int[] classes = out.scratch(PATH_CLASSES, 16);
    // The far half waits in the arrays that will hold the chains.
    int[] farPath = out.scratch(FIRST_CHAIN, 16);
    int[] farClasses = out.scratch(SECOND_CHAIN, 16);
    int room =
        Math.min(
            Math.min(path.length, classes.length), Math.min(farPath.length, farClasses.length));
    int end = LEAD;
    int far = 0;
    int p = fromTop;
    int q = toTop;
    while (true) {
      if (end + far + 4 > room) {
        room *= 2;
        path = out.scratch(PATH_NODES, room);
        classes = out.scratch(PATH_CLASSES, room);
        farPath = out.scratch(FIRST_CHAIN, room);
        farClasses = out.scratch(SECOND_CHAIN, room);
      }
      if (p == q) {
        break;
      }
      int atP = nodes.downClass(p, 0);
      int atQ = nodes.downClass(q, 0);
      int belowP = nodes.down(p, 0);
      int belowQ = nodes.down(q, 0);
      if (atP == atQ) {
        atP = nodes.downClass(p, 1);
        atQ = nodes.downClass(q, 1);
        belowP = nodes.down(p, 1);
        belowQ = nodes.down(q, 1);
      }
      if (atP > atQ) {
        path[end] = p;
        classes[end++] = atP;
        p = belowP;
      } else {
        farPath[far] = q;
        farClasses[far++] = atQ;
        q = belowQ;
      }
    }
    path[end] = p;
    int start = LEAD;
    for (int edge = 0; edge < 2; edge++) {
      int edgeClass = classOf(from, fromTop, edge);
      if (edgeClass >= 0 && !holds(classes, LEAD, end, edgeClass)) {
        classes[--start] = edgeClass;
        path[start] = nodes.across(path[start + 1], edgeClass);
      }
    }
    for (int i = far - 1; i >= 0; i--) {
      classes[end++] = farClasses[i];
      path[end] = farPath[i];
    }
    for (int edge = 0; edge < 2; edge++) {
      int edgeClass = classOf(to, toTop, edge);
      if (edgeClass >= 0
          && !holds(farClasses, 0, far, edgeClass)
          && edgeClass != classOf(from, fromTop, 0)
          && edgeClass != classOf(from, fromTop, 1)) {
        classes[end++] = edgeClass;
        path[end] = nodes.across(path[end - 1], edgeClass);
      }
    }
    split(path, classes, start, end, farPath, farClasses);
    out.reset(end - start);
    walk(path[start], farClasses, farPath, out, 0);
    walk(path[start], farPath, farClasses, out, 1);
    countAtMeetings(out);
  }

  /** Returns the class of the top's down edge if the cell spans it, else -1. */
  private int classOf(int cell, int top, int edge) {
    if (!Cells.spans(cell, edge)) {
      return -1;
    }
    return nodes.downClass(top, edge == 0 && nodes.downClass(top, 1) >= 0 ? 1 : 0);
  }

  /** Searches one half of the descent, whose classes fall. */
  private static boolean holds(int[] classes, int from, int to, int edgeClass) {
    int i = from;
    while (i < to && classes[i] > edgeClass) {
      i++;
    }
    return i < to && classes[i] == edgeClass;
  }

  /**
   * Splits the path's classes into two chains such that classes which cross are in different ones,
   * and ends each with a class that no edge has.
   *
   * <p>The classes from {@code settled} on are <em>pending</em>: bridges so far. Consecutive path
   * edges cross exactly when the first one's start has an edge of the second one's class.
   */
  private void split(int[] path, int[] classes, int start, int end, int[] first, int[] second) {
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

  /**
   * Walks one side, which takes the next class of its own chain wherever it can. Turning onto that
   * chain is a reflex corner, of degree 4, and turning off it a convex one, of degree 2.
   */
  private void walk(int origin, int[] own, int[] other, Boundary out, int side) {
    int d = out.distance();
    int[] vertices = out.vertices(side);
    int[] classes = out.classes(side);
    byte[] degrees = out.degrees(side);
    int node = origin;
    int taken = 0;
    int took = 0;
    for (int step = 0; step < d; step++) {
      vertices[step] = nodes.vertex(node);
      int next = nodes.across(node, own[taken]);
      if (next != NONE) {
        classes[step] = own[taken++];
        degrees[step] = (byte) (4 - took);
        took = 1;
      } else {
        next = nodes.across(node, other[step - taken]);
        classes[step] = other[step - taken];
        degrees[step] = (byte) (3 - took);
        took = 0;
      }
      node = next;
    }
    vertices[d] = nodes.vertex(node);
  }

  /** Sets the degrees where the sides meet: there they have all the interval's edges. */
  private static void countAtMeetings(Boundary out) {
    int d = out.distance();
    int[] upper = out.vertices(0);
    int[] lower = out.vertices(1);
    byte[] upperDegrees = out.degrees(0);
    byte[] lowerDegrees = out.degrees(1);
    for (int step = 0; step <= d; step++) {
      if (upper[step] == lower[step]) {
        int behind = step == 0 ? 0 : upper[step - 1] == lower[step - 1] ? 1 : 2;
        int ahead = step == d ? 0 : upper[step + 1] == lower[step + 1] ? 1 : 2;
        upperDegrees[step] = (byte) (behind + ahead);
        lowerDegrees[step] = (byte) (behind + ahead);
      }
    }
  }
}
