package cat0.query;

import cat0.core.Point;
import org.jspecify.annotations.Nullable;

/** The method {@code indexed}: short sweeps in the coarsened complex, joined by the root tree. */
final class IndexedEngine implements Engine {
  private final Intervals fine;

  /** The complex that queries run in: the coarse one, or else {@link #fine}. */
  final Intervals working;

  private final @Nullable Coarsening coarsening;
  private final @Nullable RootTree tree;

  IndexedEngine(
      Intervals fine, Intervals working, @Nullable Coarsening coarsening, @Nullable RootTree tree) {
    this.fine = fine;
    this.working = working;
    this.coarsening = coarsening;
    this.tree = tree;
  }

  IndexedEngine with(RootTree tree) {
    return new IndexedEngine(fine, working, coarsening, tree);
  }

  @Override
  public double distance(Point from, Point to) {
    return solve(from, to, Workspace.get(), false);
  }

  @Override
  public Geodesic between(Point from, Point to) {
    Workspace work = Workspace.get();
    double length = solve(from, to, work, true);
    int[] bends = tree == null ? work.search.bends() : work.search.bends(tree);
    if (coarsening != null) {
      for (int i = 0; i < bends.length; i++) {
        bends[i] = coarsening.fineVertices[bends[i]];
      }
    }
    return new RectangularGeodesic(fine, from, to, length, bends);
  }

  double solve(Point from, Point to, Workspace work, boolean withPath) {
    TreeSearch search = work.search;
    if (coarsening == null) {
      search.from.point.set(from);
      search.to.point.set(to);
    } else {
      coarsening.place(from, search.from.point);
      coarsening.place(to, search.to.point);
    }
    search.steps = 0;
    double length =
        tree == null
            ? search.solvePlainly(working, withPath)
            : search.solve(working, tree, withPath);
    work.sweep.release();
    return length;
  }
}
