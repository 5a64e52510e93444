package cat0.query;

import java.util.Locale;

/** How the path is found in a rectangular complex. All three give the same path. */
public enum Method {
  /**
   * The paper's steps: unfold by degrees, triangulate, and run Lee and Preparata's funnel. O(d).
   */
  PAPER,
  /** One funnel sweep over the unfolding's reflex corners, with no triangulation. O(d). */
  SWEEP,
  /**
   * Merges parallel strips and stores every vertex's geodesic to the root, so that a query sweeps
   * only a few short intervals, or finds them stored. O(d) at worst, and far less where paths have
   * many bends. The index takes near-linear time to build, and leaves out any part that does not
   * pay.
   */
  INDEXED;

  /** Returns the name that the command line takes, such as {@code sweep}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
