package cat0.query;

import cat0.core.internal.Descent;
import cat0.unfolding.Endpoint;
import cat0.unfolding.Funnel;
import cat0.unfolding.Sweep;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One thread's query through a {@link RootTree}.
 *
 * <p>Both ends follow their geodesics to the root until shortly before those meet, and a short
 * sweep joins the two <em>exits</em>. If the sweep's path sets out along each exit's own leg of the
 * tree, the whole is locally shortest, and in a CAT(0) space that makes it the shortest. Otherwise
 * the exit moves twice as far back, at the last to the end itself.
 */
final class TreeSearch {
  /** How many legs before the meeting the first exits lie. With one, most tries fail. */
  private static final int FIRST_SETBACK = 2;

  /** Up to this many steps are spent without asking whether a plain sweep would take fewer. */
  private static final int FREE_STEPS = 128;

  /** The fixed cost of a sweep, in steps. */
  static final int STEPS_A_SWEEP = 4;

  /** Beyond this ratio of distance from the root to length, the tree's sums lack the digits. */
  private static final double MOST_CANCELLATION = 0x1p40;

  /** One end of the query, and its way along the tree. */
  static final class End {
    final Endpoint point = new Endpoint();
    private final IntArrayList bends = new IntArrayList();
    private int entry;
    private int setback;

    /** The node at which the end leaves the tree, or -1 if it does not use it. */
    private int exit;
  }

  final End from = new End();
  final End to = new End();
  private final Workspace work;
  private final IntArrayList middle = new IntArrayList();

  /** The work done in the present query, in steps; the caller starts it at 0. */
  long steps;

  TreeSearch(Workspace work) {
    this.work = work;
  }

  /**
   * Returns the length between the two ends' points, and if asked keeps what {@link #bends} needs.
   */
  double solve(Intervals intervals, RootTree tree, boolean withPath) {
    from.entry = tree.entry(from.point);
    to.entry = tree.entry(to.point);
    from.setback = FIRST_SETBACK;
    to.setback = FIRST_SETBACK;
    int meeting = tree.commonAncestor(from.entry, to.entry);
    long allowed = FREE_STEPS;
    while (true) {
      long planned = steps + chooseExit(from, tree, meeting) + chooseExit(to, tree, meeting);
      if (from.exit < 0 && to.exit < 0) {
        return solvePlainly(intervals, withPath);
      }
      // The exits can be far apart while the ends are close; this keeps the work within O(d).
      if (planned > allowed) {
        int half = (int) Math.min(planned / 2, Integer.MAX_VALUE);
        if (areCloserThan(half, intervals, tree)) {
          return solvePlainly(intervals, withPath);
        }
        allowed = 2 * planned;
      }
      place(work.sweep.from(), from, from.exit, tree);
      place(work.sweep.to(), to, to.exit, tree);
      double joint = sweep(intervals, withPath, middle);
      boolean fromFits = joins(from, tree);
      boolean toFits = joins(to, tree);
      if (fromFits && toFits) {
        double length =
            joint
                + approach(from, intervals, tree, withPath)
                + approach(to, intervals, tree, withPath);
        return tree.distanceToRoot(meeting) > MOST_CANCELLATION * length
            ? solvePlainly(intervals, withPath)
            : length;
      }
      from.setback *= fromFits ? 1 : 2;
      to.setback *= toFits ? 1 : 2;
    }
  }

  /** Returns the length by one sweep from end to end. */
  double solvePlainly(Intervals intervals, boolean withPath) {
    from.exit = -1;
    to.exit = -1;
    work.sweep.from().set(from.point);
    work.sweep.to().set(to.point);
    return sweep(intervals, withPath, middle);
  }

  /** Sets the end's exit, and returns the graph distance from there to the meeting. */
  private static int chooseExit(End end, RootTree tree, int meeting) {
    int level = tree.level(meeting) + end.setback;
    end.exit = level < tree.level(end.entry) ? tree.ancestor(end.entry, level) : -1;
    return (end.exit < 0 ? tree.vertexDepth(end.point.top()) : tree.depth(end.exit))
        - tree.depth(meeting);
  }

  private boolean areCloserThan(int limit, Intervals intervals, RootTree tree) {
    int p = from.point.top();
    int q = to.point.top();
    if (Math.abs(tree.vertexDepth(p) - tree.vertexDepth(q)) >= limit) {
      return false;
    }
    int distance = Descent.distance(intervals.complex, p, q, limit);
    steps += distance / 2;
    return distance < limit;
  }

  private static void place(Endpoint endpoint, End end, int node, RootTree tree) {
    if (node < 0) {
      endpoint.set(end.point);
    } else {
      endpoint.set(tree.vertex(node));
    }
  }

  private double sweep(Intervals intervals, boolean withPath, IntArrayList bends) {
    Sweep sweep = work.sweep;
    double length = intervals.solve(sweep, work.boundary);
    steps += STEPS_A_SWEEP + work.boundary.distance();
    if (withPath) {
      bends.clear();
      intervals.addBends(sweep, bends);
    }
    return length;
  }

  /** Tells whether the last sweep's path passes the parent of the end's exit. */
  private boolean joins(End end, RootTree tree) {
    if (end.exit < 0) {
      return true;
    }
    int wanted = tree.vertex(tree.parent(end.exit));
    Funnel path = work.sweep.path();
    for (int point = 1; point < path.size() - 1; point++) {
      if (path.tag(point) == wanted) {
        return true;
      }
    }
    return false;
  }

  /** Returns the length from an end to its exit. */
  private double approach(End end, Intervals intervals, RootTree tree, boolean withPath) {
    if (end.exit < 0) {
      return 0;
    }
    double alongTree = tree.distance(end.entry, end.exit);
    if (end.point.isVertex()) {
      end.bends.clear();
      return tree.firstLeg(end.point.top()) + alongTree;
    }
    work.sweep.from().set(end.point);
    work.sweep.to().set(tree.vertex(end.entry));
    return sweep(intervals, withPath, end.bends) + alongTree;
  }

  /** Returns the bends of the last path solved plainly. */
  int[] bends() {
    return middle.toIntArray();
  }

  /** Returns the bends of the last path solved with this tree. */
  int[] bends(RootTree tree) {
    int before = count(from, tree);
    int[] bends = new int[before + middle.size() + count(to, tree)];
    middle.getElements(0, bends, before, middle.size());
    list(from, tree, bends, 0, 1);
    list(to, tree, bends, bends.length - 1, -1);
    return bends;
  }

  private static int count(End end, RootTree tree) {
    return end.exit < 0 ? 0 : end.bends.size() + tree.level(end.entry) - tree.level(end.exit) + 1;
  }

  private static void list(End end, RootTree tree, int[] out, int start, int direction) {
    if (end.exit >= 0) {
      for (int i = 0; i < end.bends.size(); i++) {
        out[start + direction * i] = end.bends.getInt(i);
      }
      tree.list(end.entry, end.exit, out, start + direction * end.bends.size(), direction);
    }
  }
}
