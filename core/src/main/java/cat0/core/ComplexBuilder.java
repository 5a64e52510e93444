package cat0.core;

import cat0.core.NotCat0Exception.Reason;
import cat0.core.internal.Heap;
import cat0.core.internal.Numbers;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edges of a complex; get one from {@link Complex#builder()}. Every square and cube of
 * the graph is filled, unless {@linkplain #face faces} are listed. An edge may be given twice.
 * Adding takes constant time. A builder belongs to one thread.
 */
public final class ComplexBuilder {
  private static final int BYTES_A_VERTEX = 16;
  private static final int BYTES_AN_EDGE = 32;

  private final @Nullable NameTable names;
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList faces = new IntArrayList();

  /** Each edge's length, or 0 for none; the list stops at the last edge that has one. */
  private final DoubleArrayList lengths = new DoubleArrayList();

  private int vertexCount;
  private @Nullable Plane plane;

  ComplexBuilder(@Nullable NameTable names, int vertexCount) {
    this.names = names;
    this.vertexCount = checkSize(vertexCount);
  }

  /** Returns the number of the vertex with this name, and adds the vertex if it is new. */
  public int vertex(String name) {
    if (names == null) {
      throw new IllegalStateException("this builder numbers its vertices; it takes no names");
    }
    if (name.isEmpty()) {
      throw new InputException("a vertex has an empty name");
    }
    int vertex = names.intern(name);
    vertexCount = checkSize(Math.max(vertexCount, vertex + 1));
    return vertex;
  }

  /** Adds an edge that takes the length of the edges parallel to it, or 1 if none has a length. */
  public ComplexBuilder edge(String from, String to) {
    return edge(vertex(from), vertex(to));
  }

  /** Adds an edge with a length from {@link Complex#MIN_LENGTH} to {@link Complex#MAX_LENGTH}. */
  public ComplexBuilder edge(String from, String to, double length) {
    return edge(vertex(from), vertex(to), length);
  }

  /** Adds an edge between numbered vertices, as {@link #edge(String, String)} does. */
  public ComplexBuilder edge(int from, int to) {
    checkEdge(from, to);
    ends.add(from);
    ends.add(to);
    return this;
  }

  /** Adds an edge between numbered vertices, as {@link #edge(String, String, double)} does. */
  public ComplexBuilder edge(int from, int to, double length) {
    checkEdge(from, to);
    if (!Complex.isLength(length)) {
      throw Complex.badLength("the edge from " + name(from) + " to " + name(to), length);
    }
    lengths.size(ends.size() / 2);
    lengths.add(length);
    return edge(from, to);
  }

  /**
   * Adds a rectangle and its sides, by its corners in order round it. Once any face is listed,
   * nothing else is filled: another four-cycle is a hole, and a cube is hollow.
   */
  public ComplexBuilder face(int a, int b, int c, int d) {
    int[] corners = {a, b, c, d};
    for (int i = 0; i < 4; i++) {
      checkEdge(corners[i], corners[(i + 1) % 4]);
    }
    if (a == c || b == d) {
      throw new InputException("a face has the corner " + name(a == c ? a : b) + " twice");
    }
    faces.addElements(faces.size(), corners);
    return edge(a, b).edge(b, c).edge(c, d).edge(d, a);
  }

  /** Gives the vertices coordinates, which then serve as their names. */
  public ComplexBuilder plane(Plane plane) {
    this.plane = plane;
    return this;
  }

  /**
   * Checks that the space is CAT(0), and returns it. This takes near-linear time, or O(m^1.5) for m
   * edges if links are dense.
   *
   * @throws NotCat0Exception if it is not CAT(0)
   * @throws InputException if it has no vertex, or does not fit the heap
   */
  public Complex build() {
    Graph graph = graph();
    Recognition recognition = new Recognition(graph);
    if (!faces.isEmpty()) {
      checkFaces(graph, recognition.arcs);
    }
    return new Complex(graph, recognition, classLengths(graph, recognition));
  }

  Graph graph() {
    if (vertexCount == 0) {
      throw new InputException("the space is empty: it has no vertex");
    }
    requireRoom(vertexCount, ends.size() / 2);
    Names known = names == null ? Names.NUMBERS : names.snapshot();
    return new Graph(vertexCount, ends, plane == null ? known : Names.of(plane), plane);
  }

  static void requireRoom(long vertices, long edges) {
    long bytes = BYTES_A_VERTEX * vertices + BYTES_AN_EDGE * edges;
    if (!Heap.fits(bytes)) {
      String what = "a complex of " + Numbers.count(vertices) + " vertices";
      throw new InputException(Heap.shortage(bytes, what));
    }
  }

  private void checkFaces(Graph graph, Arcs arcs) {
    BitSet filled = new BitSet(vertexCount);
    for (int i = 0; i < faces.size(); i++) {
      int corner = faces.getInt(i);
      if (arcs.findDownTo(corner, faces.getInt(i ^ 1)) >= 0
          && arcs.findDownTo(corner, faces.getInt(i ^ 3)) >= 0) {
        filled.set(corner);
      }
    }
    for (int v = 0; v < vertexCount; v++) {
      int arc = arcs.starts[v];
      if (arcs.downDegrees[v] > 2) {
        throw Diagnosis.missingCube(
            graph, v, arcs.targets[arc], arcs.targets[arc + 1], arcs.targets[arc + 2]);
      }
      if (arcs.downDegrees[v] == 2 && !filled.get(v)) {
        int bottom = arcs.targets[arcs.findDown(arcs.targets[arc], arcs.classes[arc + 1])];
        int[] cycle = {v, arcs.targets[arc], bottom, arcs.targets[arc + 1]};
        throw Diagnosis.hole(graph, "inside the cycle " + Names.list(graph, cycle), cycle);
      }
    }
  }

  private double[] classLengths(Graph graph, Recognition recognition) {
    Arcs arcs = recognition.arcs;
    double[] result = new double[recognition.classCount];
    int[] givenBy = new int[result.length];
    Arrays.fill(result, 1);
    Arrays.fill(givenBy, -1);
    for (int edge = 0; edge < lengths.size(); edge++) {
      double length = lengths.getDouble(edge);
      if (length > 0) {
        int u = ends.getInt(2 * edge);
        int v = ends.getInt(2 * edge + 1);
        int edgeClass = arcs.classes[arcs.findBetween(u, v)];
        if (givenBy[edgeClass] >= 0 && result[edgeClass] != length) {
          throw unequalSides(graph, givenBy[edgeClass], edge);
        }
        result[edgeClass] = length;
        givenBy[edgeClass] = edge;
      }
    }
    return result;
  }

  private NotCat0Exception unequalSides(Graph graph, int first, int second) {
    int[] witness = new int[4];
    ends.getElements(2 * first, witness, 0, 2);
    ends.getElements(2 * second, witness, 2, 2);
    String message =
        String.format(
            "the edge from %s to %s has length %s and the parallel edge from %s to %s has length"
                + " %s, but opposite sides of a rectangle must be equal",
            Names.quote(graph, witness[0]),
            Names.quote(graph, witness[1]),
            Numbers.format(lengths.getDouble(first)),
            Names.quote(graph, witness[2]),
            Names.quote(graph, witness[3]),
            Numbers.format(lengths.getDouble(second)));
    return new NotCat0Exception(Reason.UNEQUAL_SIDES, message, graph, witness);
  }

  private void checkEdge(int from, int to) {
    Complex.checkVertex(from, vertexCount);
    Complex.checkVertex(to, vertexCount);
    if (from == to) {
      throw new InputException("the edge from " + name(from) + " to itself is a loop");
    }
    if (ends.size() / 2 >= Complex.MAX_EDGES) {
      throw new InputException(
          "a complex can have at most " + Numbers.count(Complex.MAX_EDGES) + " edges");
    }
  }

  private String name(int vertex) {
    return PointSyntax.escape((names == null ? Names.NUMBERS : names).name(vertex));
  }

  static int checkSize(long vertexCount) {
    if (vertexCount < 0 || vertexCount > Complex.MAX_VERTICES) {
      throw new InputException(
          "a complex can have at most "
              + Numbers.count(Complex.MAX_VERTICES)
              + " vertices, and "
              + Numbers.count(vertexCount)
              + " were asked for");
    }
    return (int) vertexCount;
  }
}
