package cat0.generators;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.Plane;
import cat0.core.Point;
import java.util.Arrays;
import java.util.Optional;

/**
 * Rows of cells, each starting one column right of the one above. A narrow staircase fills almost
 * none of its bounding box, so it keeps its own coordinates instead of a map's bit for each cell.
 * Its vertices are numbered line by line; line i is the top of row i.
 */
final class Staircase implements Plane {
  private final int steps;
  private final int width;
  private final double[] lineYs;

  private Staircase(int steps, int width, double growth) {
    this.steps = steps;
    this.width = width;
    lineYs = new double[steps + 1];
    for (int row = 0; row < steps; row++) {
      lineYs[row + 1] = lineYs[row] + (1 + row * growth);
    }
  }

  /** Row i has the height 1 + i * growth; a growth that is a power of two keeps the sums exact. */
  static Complex of(int steps, int width, double growth) {
    long vertexCount = (steps + 1L) * (width + 2L) - 2;
    Knobs.requireRoom(vertexCount, 2 * vertexCount);
    Staircase plane = new Staircase(steps, width, growth);
    ComplexBuilder builder = Complex.builder((int) vertexCount).plane(plane);
    for (int line = 0; line <= steps; line++) {
      for (int x = Math.max(0, line - 1); x < Math.min(line, steps - 1) + width; x++) {
        builder.edge(plane.vertex(x, line), plane.vertex(x + 1, line));
      }
      for (int x = line; line < steps && x <= line + width; x++) {
        builder.edge(plane.vertex(x, line), plane.vertex(x, line + 1), plane.height(line));
      }
    }
    return builder.build();
  }

  private int vertex(int x, int line) {
    return line * (width + 1) + x;
  }

  private int line(int vertex) {
    return (vertex + 1) / (width + 2);
  }

  private double height(int row) {
    return lineYs[row + 1] - lineYs[row];
  }

  @Override
  public double x(int vertex) {
    return vertex - vertex(0, line(vertex));
  }

  @Override
  public double y(int vertex) {
    return lineYs[line(vertex)];
  }

  @Override
  public boolean yPointsDown() {
    return true;
  }

  @Override
  public int twin(int vertex) {
    return -1;
  }

  @Override
  public Optional<Point> locate(Complex complex, double x, double y) {
    if (!(y >= 0 && y <= lineYs[steps])) {
      return Optional.empty();
    }
    int found = Arrays.binarySearch(lineYs, Math.abs(y));
    int line = found >= 0 ? found : -found - 2;
    int left = found > 0 ? line - 1 : line;
    if (!(x >= left && x <= Math.min(line, steps - 1) + width)) {
      return Optional.empty();
    }
    int column = (int) x;
    Point point = complex.point(vertex(column, line));
    if (x > column) {
      point = point.toward(vertex(column + 1, line), x - column);
    }
    if (found < 0) {
      point = point.toward(vertex(column, line + 1), (y - lineYs[line]) / height(line));
    }
    return Optional.of(point);
  }
}
