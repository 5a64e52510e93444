package cat0.oracle.general;

import static cat0.oracle.general.DistanceMatrix.count;
import static cat0.oracle.general.DistanceMatrix.first;
import static cat0.oracle.general.DistanceMatrix.last;

import cat0.core.Complex;
import cat0.core.spi.Boundary;
import cat0.core.spi.Oracle;

/**
 * Walks both boundary paths in step, by the paper's Cases 1 to 3. It reads only the two rows of the
 * interval's ends.
 */
final class GeneralOracle implements Oracle {
  private final Complex complex;
  private final DistanceMatrix matrix;

  GeneralOracle(Complex complex, DistanceMatrix matrix) {
    this.complex = complex;
    this.matrix = matrix;
  }

  @Override
  public int distance(int from, int to) {
    return matrix.distance(to, from);
  }

  @Override
  public void boundary(int from, int to, Boundary out) {
    int distance = distance(from, to);
    out.reset(distance);
    out.vertices(0)[0] = from;
    out.vertices(1)[0] = from;
    for (int i = 0; i <= distance; i++) {
      for (int side = 0; side < 2; side++) {
        int here = out.vertices(side)[i];
        out.degrees(side)[i] = (byte) degree(from, to, here);
        if (i < distance) {
          int edge = nextEdge(from, to, side, here, out.vertices(1 - side)[i]);
          out.vertices(side)[i + 1] = complex.neighbor(here, edge);
          out.classes(side)[i] = complex.edgeClass(here, edge);
        }
      }
    }
  }

  /** Returns the edge by which one side leaves {@code here} while the other is at {@code there}. */
  private int nextEdge(int from, int to, int side, int here, int there) {
    long steps = matrix.steps(to, here);
    // Case 1: where the sides are together, each takes a step of its own if there are two.
    if (here == there) {
      return side == 0 ? first(steps) : last(steps);
    }
    // Case 2: there is no choice.
    if (count(steps) == 1) {
      return first(steps);
    }
    // Case 3: the step into the interval ends at degree 4, or else where the other side goes.
    int a = complex.neighbor(here, first(steps));
    if (degree(from, to, complex.neighbor(here, last(steps))) == 4) {
      return first(steps);
    }
    return degree(from, to, a) == 4 || isStep(to, there, a) ? last(steps) : first(steps);
  }

  private boolean isStep(int target, int vertex, int next) {
    long steps = matrix.steps(target, vertex);
    return complex.neighbor(vertex, first(steps)) == next
        || complex.neighbor(vertex, last(steps)) == next;
  }

  /** Returns the number of a vertex's neighbours in an interval that holds it. */
  private int degree(int from, int to, int vertex) {
    return (vertex == from ? 0 : count(matrix.steps(from, vertex)))
        + (vertex == to ? 0 : count(matrix.steps(to, vertex)));
  }
}
