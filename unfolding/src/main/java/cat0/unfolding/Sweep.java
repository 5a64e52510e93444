package cat0.unfolding;

import cat0.core.spi.Boundary;

/**
 * The shortest path with no triangulation, in O(d) time. Only reflex corners can bend the path, and
 * both sides list theirs by distance from the start, so one pass hands them to the funnel in order.
 * Prefer it to {@link PaperSolver} unless the paper's own steps are what is measured.
 */
public final class Sweep extends Solver {
  /** Creates working space for one thread. */
  public Sweep() {}

  @Override
  public double solve(Boundary boundary, Lengths lengths) {
    int columnCount = collectCorners(boundary);
    columns.measure(columnCount, lengths, boundary);
    rows.measure(boundary.distance() - columnCount, lengths, boundary);
    return funnel.solve();
  }

  /**
   * Sorts the classes onto the axes, lists the corners, and returns the number of columns. Each
   * class is written unconditionally, and kept by advancing its axis.
   */
  private int collectCorners(Boundary boundary) {
    int d = boundary.distance();
    columns.reserve(d);
    rows.reserve(d);
    funnel.reset(d + 1);
    int[] upper = boundary.vertices(0);
    int[] lower = boundary.vertices(1);
    int[] upperClasses = boundary.classes(0);
    int[] lowerClasses = boundary.classes(1);
    byte[] upperDegrees = boundary.degrees(0);
    byte[] lowerDegrees = boundary.degrees(1);
    int[] columnClasses = columns.classes;
    int[] rowClasses = rows.classes;
    int upperRow = 0;
    int lowerColumn = 0;
    int upperRises = 0;
    int lowerRuns = 1;
    for (int step = 0; step < d; step++) {
      if (upper[step] == lower[step]) {
        if (step > 0) {
          funnel.add(Funnel.PINCH, lowerColumn, upperRow, upper[step]);
        }
        upperRises = upper[step + 1] == lower[step + 1] ? 0 : 1;
        lowerRuns = 1;
      } else {
        // Degree 4 is a reflex corner, and a side turns at every even degree.
        int upperDegree = upperDegrees[step];
        int lowerDegree = lowerDegrees[step];
        if (upperDegree == 4) {
          funnel.add(Funnel.UPPER, step - upperRow, upperRow, upper[step]);
        }
        if (lowerDegree == 4) {
          funnel.add(Funnel.LOWER, lowerColumn, step - lowerColumn, lower[step]);
        }
        upperRises ^= ~upperDegree & 1;
        lowerRuns ^= ~lowerDegree & 1;
      }
      rowClasses[upperRow] = upperClasses[step];
      upperRow += upperRises;
      columnClasses[lowerColumn] = lowerClasses[step];
      lowerColumn += lowerRuns;
    }
    return lowerColumn;
  }
}
