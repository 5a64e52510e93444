package cat0.core.internal;

import cat0.core.Point;

/** Looks up a point's moves by class. */
public final class Moves {
  private Moves() {}

  /** Returns the point's move across this class, or -1 if the class does not cut its cell. */
  public static int moveOf(Point point, int edgeClass) {
    int move = point.dimension() - 1;
    while (move >= 0 && point.edgeClass(move) != edgeClass) {
      move--;
    }
    return move;
  }
}
