package cat0.query;

import cat0.core.Complex;
import cat0.core.spi.Boundary;
import cat0.core.spi.Oracle;
import cat0.unfolding.Funnel;
import cat0.unfolding.Lengths;
import cat0.unfolding.Solver;
import cat0.unfolding.StoredFunnels;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** A rectangular complex with its oracle: the paper's seven steps, from endpoints to bends. */
final class Intervals {
  final Complex complex;
  final Oracle oracle;
  final Lengths lengths;

  /** The classes that are sides of some rectangle. */
  private final BitSet crossed = new BitSet();

  Intervals(Complex complex, Oracle oracle, Lengths lengths) {
    this.complex = complex;
    this.oracle = oracle;
    this.lengths = lengths;
    for (int v = 0; v < complex.vertexCount(); v++) {
      if (complex.downDegree(v) == 2) {
        crossed.set(complex.edgeClass(v, 0));
        crossed.set(complex.edgeClass(v, 1));
      }
    }
  }

  /** Finds the path between the solver's endpoints, and returns its length. */
  double solve(Solver solver, Boundary boundary) {
    oracle.boundary(complex, solver.from().cell(), solver.to().cell(), boundary);
    return solver.solve(boundary, lengths);
  }

  /** Sweeps from a vertex to the centre of the cell below a top, and stores the funnel. */
  void storeFunnel(int vertex, int top, StoredFunnels funnels, Workspace work) {
    Solver solver = work.sweep;
    solver.from().set(vertex);
    solver.to().set(top);
    for (int edge = 0; edge < complex.downDegree(top); edge++) {
      int edgeClass = complex.edgeClass(top, edge);
      solver.to().add(edge, edgeClass, complex.length(edgeClass), 0.5, true);
    }
    solve(solver, work.boundary);
    funnels.add(solver, point -> isBend(solver, point));
  }

  /** Appends the vertices at which the solver's last path bends. */
  void addBends(Solver solver, IntArrayList bends) {
    for (int point = 1; point < solver.path().size() - 1; point++) {
      if (isBend(solver, point)) {
        bends.add(solver.path().tag(point));
      }
    }
  }

  /**
   * Tells whether an inner point of the solver's last path is a bend in the complex. The unfolding
   * shows that, except between two bridges, which it always draws in line.
   */
  boolean isBend(Solver solver, int point) {
    Funnel path = solver.path();
    if (path.row(point - 1) != path.row(point + 1)) {
      return true;
    }
    int column = path.column(point);
    return isBend(
        path.tag(point),
        solver.columns().edgeClass(column - 1),
        solver.columns().edgeClass(column));
  }

  /**
   * Tells whether two edges at a vertex, which span no rectangle, make a bend. They are in line if
   * one class crosses both, or if the vertex has no other edge.
   */
  boolean isBend(int vertex, int inClass, int outClass) {
    if (!crossed.get(inClass) || !crossed.get(outClass)) {
      return complex.degree(vertex) > 2;
    }
    int before = complex.across(vertex, inClass);
    int after = complex.across(vertex, outClass);
    int least = complex.degree(before) < complex.degree(after) ? before : after;
    int other = before + after - least;
    int scanned = complex.degree(vertex) < complex.degree(least) ? vertex : least;
    // A class at both outer vertices is at the middle one too, since its strip's side is convex.
    for (int edge = 0; edge < complex.degree(scanned); edge++) {
      int edgeClass = complex.edgeClass(scanned, edge);
      if (complex.across(other, edgeClass) >= 0 && complex.across(least, edgeClass) >= 0) {
        return false;
      }
    }
    return true;
  }
}
