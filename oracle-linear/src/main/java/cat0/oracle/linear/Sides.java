package cat0.oracle.linear;

import static cat0.oracle.linear.Nodes.NONE;

import cat0.core.spi.Boundary;

/** The third pass: from the two chains to the boundary. */
final class Sides {
  private Sides() {}

  /** Fills a buffer that has been reset to the chains' total length. */
  static void trace(Nodes nodes, int origin, int[] first, int[] second, Boundary out) {
    walk(nodes, origin, second, first, out, 0);
    walk(nodes, origin, first, second, out, 1);
    countAtMeetings(out);
  }

  /**
   * Walks one side, which takes the next class of its own chain wherever it can. Turning onto that
   * chain is a reflex corner, of degree 4, and turning off it a convex one, of degree 2.
   */
  private static void walk(
      Nodes nodes, int origin, int[] own, int[] other, Boundary out, int side) {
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
