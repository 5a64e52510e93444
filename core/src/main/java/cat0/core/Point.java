package cat0.core;

import cat0.core.internal.Numbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A point of a complex: a vertex, and then a move part of the way along each of some of its edges.
 * With no move it is the vertex, with one it is inside an edge, with two inside a rectangle, and so
 * on. Points are immutable, and equal when they are the same place, however they were reached.
 * Methods take constant time in a fixed dimension, but for {@link #toward}.
 */
public final class Point {
  private final Complex complex;
  private final int vertex;
  private final int top;
  private final int dimension;

  // The last move. The earlier ones are those of previous, which starts at the same vertex.
  private final @Nullable Point previous;
  private final int neighbor;
  private final int edgeClass;
  private final double fraction;
  private final boolean down;

  // The coordinates as they were given, to print them unchanged; NaN if there were none.
  private final double x;
  private final double y;

  Point(Complex complex, int vertex) {
    this.complex = complex;
    this.vertex = vertex;
    this.top = vertex;
    this.dimension = 0;
    this.previous = null;
    this.neighbor = -1;
    this.edgeClass = -1;
    this.fraction = 0;
    this.down = false;
    this.x = Double.NaN;
    this.y = Double.NaN;
  }

  private Point(Point previous, int neighbor, int edgeClass, double fraction) {
    this.complex = previous.complex;
    this.vertex = previous.vertex;
    this.down = complex.arcs.findDown(vertex, edgeClass) >= 0;
    this.top = down ? previous.top : complex.across(previous.top, edgeClass);
    this.dimension = previous.dimension + 1;
    this.previous = previous;
    this.neighbor = neighbor;
    this.edgeClass = edgeClass;
    this.fraction = fraction;
    this.x = Double.NaN;
    this.y = Double.NaN;
  }

  private Point(Point same, double x, double y) {
    this.complex = same.complex;
    this.vertex = same.vertex;
    this.top = same.top;
    this.dimension = same.dimension;
    this.previous = same.previous;
    this.neighbor = same.neighbor;
    this.edgeClass = same.edgeClass;
    this.fraction = same.fraction;
    this.down = same.down;
    this.x = x;
    this.y = y;
  }

  /**
   * Returns this point moved a fraction of the way along the edge from {@link #vertex()} to one of
   * its neighbours, in O(log degree) time. A move of 0 or 1 adds no dimension, and after a move of
   * 1 the vertex is that neighbour.
   *
   * @throws InputException if the edge spans no cell with the earlier moves, or the fraction is not
   *     from 0 to 1
   */
  public Point toward(int neighbor, double fraction) {
    int c = checkMove(neighbor, fraction);
    if (fraction == 0) {
      return this;
    }
    if (fraction < 1) {
      return new Point(this, neighbor, c, fraction);
    }
    Point moved = new Point(complex, neighbor);
    for (int i = 0; i < dimension; i++) {
      moved = new Point(moved, complex.across(neighbor, edgeClass(i)), edgeClass(i), fraction(i));
    }
    return moved;
  }

  /** Returns the class of the move's edge, if the move is possible. */
  private int checkMove(int to, double amount) {
    int c = complex.classBetween(vertex, Complex.checkVertex(to, complex.vertexCount()));
    if (c < 0) {
      throw new InputException(quote(to) + " is not a neighbour of " + quote(vertex));
    }
    if (!(amount >= 0 && amount <= 1)) {
      throw new InputException(
          "the fraction "
              + Numbers.format(amount)
              + " toward "
              + quote(to)
              + " is not from 0 to 1");
    }
    for (int i = 0; i < dimension; i++) {
      if (neighbor(i) == to) {
        throw new InputException("the point moves toward " + quote(to) + " twice");
      }
      if (complex.across(neighbor(i), c) < 0) {
        throw new InputException(
            String.format(
                "the edges from %s to %s and to %s span no rectangle",
                quote(vertex), quote(neighbor(i)), quote(to)));
      }
    }
    return c;
  }

  /** Returns the complex that holds this point. */
  public Complex complex() {
    return complex;
  }

  /** Returns the vertex from which the moves start. */
  public int vertex() {
    return vertex;
  }

  /** Returns the number of moves, which is the dimension of the least cell that holds the point. */
  public int dimension() {
    return dimension;
  }

  /** Returns the neighbour toward which a move goes; moves are numbered from 0. */
  public int neighbor(int move) {
    return upTo(move).neighbor;
  }

  /** Returns the class of a move's edge. */
  public int edgeClass(int move) {
    return upTo(move).edgeClass;
  }

  /** Returns how far a move goes along its edge, strictly between 0 and 1. */
  public double fraction(int move) {
    return upTo(move).fraction;
  }

  /** Returns the corner of the point's cell that is farthest from the root, vertex 0. */
  public int top() {
    return top;
  }

  /** Tells whether a move goes toward the root, so that it starts on the side of {@link #top()}. */
  public boolean movesDown(int move) {
    return upTo(move).down;
  }

  private Point upTo(int move) {
    Point point = this;
    for (int i = dimension - 1 - Objects.checkIndex(move, dimension); i > 0; i--) {
      point = Objects.requireNonNull(point.previous);
    }
    return point;
  }

  Point placedAt(double x, double y) {
    return dimension == 0 ? this : new Point(this, x, y);
  }

  double coordinate(Plane plane, int axis) {
    if (!Double.isNaN(x)) {
      return axis == 0 ? x : y;
    }
    double start = axis == 0 ? plane.x(vertex) : plane.y(vertex);
    double result = start;
    for (int i = 0; i < dimension; i++) {
      result += fraction(i) * ((axis == 0 ? plane.x(neighbor(i)) : plane.y(neighbor(i))) - start);
    }
    return result;
  }

  private String quote(int v) {
    return Names.quote(complex, v);
  }

  /** The last move's offset from the nearer side, negative from the top. It is never rounded. */
  private double offset() {
    if (fraction == 0.5) {
      return 0.5;
    }
    double fromStart = fraction < 0.5 ? fraction : fraction - 1;
    return down ? -fromStart : fromStart;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Point that)
        || complex != that.complex
        || top != that.top
        || dimension != that.dimension) {
      return false;
    }
    int matched = 0;
    for (int i = 0; i < dimension; i++) {
      for (int j = 0; j < dimension; j++) {
        if (edgeClass(i) == that.edgeClass(j) && upTo(i).offset() == that.upTo(j).offset()) {
          matched++;
        }
      }
    }
    return matched == dimension;
  }

  @Override
  public int hashCode() {
    int hash = top;
    for (int i = 0; i < dimension; i++) {
      hash += (2 * edgeClass(i) + 1) * Double.hashCode(upTo(i).offset());
    }
    return hash;
  }

  /** Returns text with no spaces that {@link Complex#point(String)} reads back. */
  @Override
  public String toString() {
    return PointSyntax.format(this);
  }
}
