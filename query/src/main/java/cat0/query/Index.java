package cat0.query;

import cat0.core.Point;
import cat0.unfolding.StoredFunnels;
import org.jspecify.annotations.Nullable;

/**
 * The method {@code indexed}: short sweeps in the coarsened complex, joined by the root tree. Any
 * of its three parts may be missing.
 *
 * @param fine the user's complex
 * @param working the complex that queries run in: the coarse one, or else the user's
 * @param coarsening the way from the one to the other
 * @param tree the geodesics to the root of the working complex
 * @param funnels the short sweeps that queries through the tree need most
 * @param storing whether queries add to the funnels, as only those of the planner do
 */
record Index(
    Intervals fine,
    Intervals working,
    @Nullable Coarsening coarsening,
    @Nullable RootTree tree,
    @Nullable StoredFunnels funnels,
    boolean storing)
    implements Engine {

  /** Creates the index with no part. */
  Index(Intervals fine) {
    this(fine, fine, null, null, null, false);
  }

  Index with(Coarsening coarsening, Intervals coarse) {
    return new Index(fine, coarse, coarsening, null, null, false);
  }

  Index with(RootPaths paths) {
    return new Index(fine, working, coarsening, new RootTree(paths, this::userVertex), null, false);
  }

  Index with(StoredFunnels funnels, boolean storing) {
    return new Index(fine, working, coarsening, tree, funnels, storing);
  }

  @Override
  public double distance(Point from, Point to) {
    return solve(from, to, Workspace.get(), false);
  }

  @Override
  public Geodesic between(Point from, Point to) {
    Workspace work = Workspace.get();
    double length = solve(from, to, work, true);
    return new RectangularGeodesic(fine, from, to, length, work.search.bends(this));
  }

  /** Returns the user's number for a vertex of the working complex. */
  int userVertex(int vertex) {
    return coarsening == null ? vertex : coarsening.fineVertices[vertex];
  }

  private double solve(Point from, Point to, Workspace work, boolean withPath) {
    TreeSearch search = work.search;
    if (coarsening == null) {
      search.from.point.set(from);
      search.to.point.set(to);
    } else {
      coarsening.place(from, search.from.point);
      coarsening.place(to, search.to.point);
    }
    double length = search.solve(this, withPath);
    work.sweep.release();
    return length;
  }
}
