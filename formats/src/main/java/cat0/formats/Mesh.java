package cat0.formats;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.NotCat0Exception;
import cat0.core.NotCat0Exception.Reason;
import cat0.core.Rectangle;
import cat0.core.internal.Numbers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The vertices and cells of an OBJ or OFF file. Vertices are named by their numbers there. */
final class Mesh {
  /** Four corners, each off by the rounding along three axes, move a measure this many times. */
  private static final int ERRORS_IN_A_MEASURE = 8;

  /** However coarse the rounding, a face may be off by only this share of its diagonal. */
  private static final double MOST_SKEW = 0.01;

  private final Lines lines;
  private final Options options;
  private final int firstNumber;
  private final Decimals decimals;
  private final Rounding rounding = new Rounding();
  private final DoubleArrayList coordinates = new DoubleArrayList();

  /** Four corners a cell. An edge or a lone vertex is padded with -1. */
  private final IntArrayList corners = new IntArrayList();

  private final LongArrayList cellLines = new LongArrayList();

  private boolean hasFaces;

  Mesh(Lines lines, Options options, int firstNumber) {
    this.lines = lines;
    this.options = options;
    this.firstNumber = firstNumber;
    this.decimals = new Decimals(lines);
  }

  /** Returns the words of a line, up to its comment. */
  static List<String> words(String line) {
    int comment = line.indexOf('#');
    return Text.words(comment < 0 ? line : line.substring(0, comment));
  }

  /** Reads a whole number of the current line; {@code what} names it in a message. */
  int integer(String word, String what) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw lines.error(what + " " + Text.quote(word) + " is not a whole number up to 2 billion");
    }
  }

  int vertexCount() {
    return coordinates.size() / 3;
  }

  /** Adds the vertex of the current line. What follows its coordinates, a colour say, is left. */
  void vertex(List<String> words) {
    if (words.size() < 3) {
      throw lines.error("a vertex needs three coordinates, but this has " + words.size());
    }
    for (int axis = 0; axis < 3; axis++) {
      try {
        double value = decimals.parse(words.get(axis), "the coordinate", lines.number());
        coordinates.add(value);
        rounding.observe(words.get(axis), value);
      } catch (InputException e) {
        throw lines.error(String.valueOf(e.getMessage()));
      }
    }
  }

  /** Adds a face of the current line, by its corners counted from 0. */
  void face(int... cell) {
    if (cell.length != 4) {
      throw lines.error(
          "the face "
              + names(cell)
              + (cell.length == 3 ? " is a triangle" : " has " + cell.length + " corners")
              + ", but every face must be a rectangle; export the mesh as quads");
    }
    hasFaces = true;
    cell(cell);
  }

  /** Adds a lone vertex, an edge or a face of the current line. */
  void cell(int... cell) {
    for (int i = 0; i < 4; i++) {
      corners.add(i < cell.length ? cell[i] : -1);
    }
    cellLines.add(lines.number());
  }

  Complex build() {
    if (cellLines.isEmpty()) {
      throw lines.fileError("the mesh has no face");
    }
    decimals.requireUnambiguous();
    Assembly assembly = new Assembly(lines, options);
    int[] vertexOf = addUsedVertices(assembly);
    double tolerance = ERRORS_IN_A_MEASURE * rounding.error();
    for (int cell = 0; cell < cellLines.size(); cell++) {
      int a = corners.getInt(4 * cell);
      int b = corners.getInt(4 * cell + 1);
      int c = corners.getInt(4 * cell + 2);
      int d = corners.getInt(4 * cell + 3);
      try {
        if (c >= 0) {
          assembly.face(vertexOf[a], vertexOf[b], vertexOf[c], vertexOf[d]);
          if (!options.unit()) {
            requireRectangle(a, b, c, d, tolerance);
          }
        } else if (b >= 0) {
          assembly.edge(vertexOf[a], vertexOf[b], Assembly.NO_LENGTH, Assembly.NO_LINE);
          if (!options.unit()) {
            side(a, b);
          }
        }
      } catch (InputException e) {
        throw lines.errorAt(cellLines.getLong(cell), String.valueOf(e.getMessage()));
      }
    }
    Complex shape = assembly.build();
    if (!hasFaces && shape.dimension() > 1) {
      // With no face listed the builder fills every square, but here they are only lines.
      Rectangle empty = shape.rectangles().findFirst().orElseThrow();
      int[] cycle = {empty.top(), empty.left(), empty.bottom(), empty.right()};
      String corners = Text.list(Arrays.stream(cycle).mapToObj(shape::name).toList());
      throw Refusals.hole("inside the cycle " + corners, shape, cycle);
    }
    return options.unit() ? shape : measured(shape, tolerance);
  }

  private int[] addUsedVertices(Assembly assembly) {
    BitSet used = new BitSet();
    for (int i = 0; i < corners.size(); i++) {
      int corner = corners.getInt(i);
      if (corner >= vertexCount()) {
        throw lines.errorAt(
            cellLines.getLong(i / 4),
            "there is no vertex " + names(corner) + ": the file has " + vertexCount());
      }
      if (corner >= 0) {
        used.set(corner);
      }
    }
    int[] vertexOf = new int[vertexCount()];
    used.stream().forEach(i -> vertexOf[i] = assembly.vertex(Integer.toString(i + firstNumber)));
    return vertexOf;
  }

  /** A rectangle's diagonals are equally long and halve each other. */
  private void requireRectangle(int a, int b, int c, int d, double tolerance) {
    double[] sides = {side(a, b), side(b, c), side(c, d), side(d, a)};
    double gap = 0;
    for (int axis = 0; axis < 3; axis++) {
      gap = Math.hypot(gap, at(a, axis) - at(b, axis) + (at(c, axis) - at(d, axis)));
    }
    double allowed = Math.min(tolerance, MOST_SKEW * distance(a, c));
    if (gap > allowed || Math.abs(distance(a, c) - distance(b, d)) > allowed) {
      throw new InputException(
          String.format(
              "the face %s is skewed, not a rectangle: its sides are %s and its diagonals %s"
                  + " (--unit takes every face as a unit square)",
              names(a, b, c, d), listed(sides), listed(distance(a, c), distance(b, d))));
    }
  }

  private double side(int u, int v) {
    double length = distance(u, v);
    if (!(length >= Complex.MIN_LENGTH && length <= Complex.MAX_LENGTH)) {
      throw new InputException(
          "the edge "
              + names(u, v)
              + " has length "
              + listed(length)
              + ", but a length must lie between 1e-100 and 1e100");
    }
    return length;
  }

  /** Gives each class the mean length of its edges, which must agree within the tolerance. */
  private Complex measured(Complex shape, double tolerance) {
    int[] index =
        IntStream.range(0, shape.vertexCount())
            .map(v -> Integer.parseInt(shape.name(v)) - firstNumber)
            .toArray();
    double[] mean = new double[shape.classCount()];
    int[] count = new int[mean.length];
    int[] firstEnd = new int[mean.length];
    for (int u = 0; u < index.length; u++) {
      for (int edge = 0; edge < shape.downDegree(u); edge++) {
        int c = shape.edgeClass(u, edge);
        double length = distance(index[u], index[shape.neighbor(u, edge)]);
        if (count[c]++ == 0) {
          firstEnd[c] = u;
        }
        int first = firstEnd[c];
        double firstLength = distance(index[first], index[shape.across(first, c)]);
        if (Math.abs(length - firstLength) > tolerance) {
          int[] ends = {first, shape.across(first, c), u, shape.neighbor(u, edge)};
          String message =
              String.format(
                  "the parallel edges %s and %s have the lengths %s, which rounding cannot explain",
                  names(index[ends[0]], index[ends[1]]),
                  names(index[ends[2]], index[ends[3]]),
                  listed(firstLength, length));
          throw new NotCat0Exception(Reason.UNEQUAL_SIDES, message, shape, ends);
        }
        // A running mean stays exact where all the lengths are equal.
        mean[c] += (length - mean[c]) / count[c];
      }
    }
    return shape.withLengths(c -> mean[c]);
  }

  private double at(int vertex, int axis) {
    return coordinates.getDouble(3 * vertex + axis);
  }

  private double distance(int u, int v) {
    double x = at(u, 0) - at(v, 0);
    double y = at(u, 1) - at(v, 1);
    double z = at(u, 2) - at(v, 2);
    return Math.sqrt(x * x + y * y + z * z);
  }

  private String names(int... vertices) {
    List<String> names =
        Arrays.stream(vertices).mapToObj(v -> Long.toString((long) v + firstNumber)).toList();
    return Text.oneLine(String.join(" ", names), 100);
  }

  private static String listed(double... lengths) {
    return Text.list(Arrays.stream(lengths).mapToObj(Numbers::format).toList());
  }
}
