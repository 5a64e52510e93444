package cat0.formats;

import cat0.core.InputException;
import cat0.core.NotCat0Exception;
import cat0.core.Skeleton;
import cat0.core.internal.Numbers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Finds the part to keep of a space in several. */
final class Parts {
  private Parts() {}

  /** Returns the vertices of the part that the options choose from a disconnected graph. */
  static BitSet chosen(NotCat0Exception disconnected, Options options) {
    Skeleton whole = disconnected.skeleton();
    String point = options.partAt();
    return around(
        whole, point == null ? disconnected.witnessVertices()[0] : vertexOf(whole, point));
  }

  /** Returns the vertices of the part that holds {@code source}. */
  static BitSet around(Skeleton whole, int source) {
    BitSet reached = new BitSet();
    reached.set(source);
    for (IntArrayList open = IntArrayList.of(source); !open.isEmpty(); ) {
      int vertex = open.popInt();
      for (int edge = 0; edge < whole.degree(vertex); edge++) {
        int next = whole.neighbor(vertex, edge);
        if (!reached.get(next)) {
          reached.set(next);
          open.push(next);
        }
      }
    }
    return reached;
  }

  /** Returns the vertex at which a point's spelling starts, in linear time. */
  static int vertexOf(Skeleton whole, String point) {
    String start = point.split("/", 2)[0];
    int vertex =
        start.matches(".*%(?!\\p{XDigit}{2}).*") ? -1 : find(whole, Text.percentDecode(start));
    vertex = vertex >= 0 ? vertex : find(whole, point);
    if (vertex < 0) {
      throw new InputException("there is no vertex " + Text.quote(start) + " to choose a part by");
    }
    return vertex;
  }

  private static int find(Skeleton whole, String name) {
    return IntStream.range(0, whole.vertexCount())
        .filter(v -> whole.name(v).equals(name))
        .findFirst()
        .orElse(-1);
  }

  /** Returns the x and y of a point of a map or a polygon. */
  static double[] coordinates(String point) {
    String[] fields = point.split(",", -1);
    double x = Numbers.parse(fields[0].strip());
    double y = fields.length == 2 ? Numbers.parse(fields[1].strip()) : Double.NaN;
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      throw new InputException(
          Text.quote(point) + " is not a point to choose a part by: write x,y, such as 12.5,7");
    }
    return new double[] {x, y};
  }

  static InputException outside(String point) {
    return new InputException("the point " + point.strip() + " lies in no part of the space");
  }
}
