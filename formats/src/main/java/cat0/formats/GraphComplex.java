package cat0.formats;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.InputException;
import cat0.core.NotCat0Exception;
import cat0.core.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/**
 * A complex together with the vertices of a JGraphT graph. It is immutable and safe to share
 * between threads. Converting takes near-linear time, and looking up a vertex takes constant time.
 *
 * <pre>{@code
 * GraphComplex<Room> rooms = GraphComplex.of(graph);
 * Geodesic path = Geodesics.of(rooms.complex()).between(rooms.point(hall), rooms.point(attic));
 * Room firstBend = rooms.graphVertex(path.points().get(1).vertex());
 * }</pre>
 *
 * @param <V> the type of the graph's vertices
 */
public final class GraphComplex<V> {
  private final Complex complex;
  private final List<V> vertices;
  private final Map<V, Integer> numbers;

  private GraphComplex(Complex complex, List<V> vertices, Map<V, Integer> numbers) {
    this.complex = complex;
    this.vertices = vertices;
    this.numbers = numbers;
  }

  /**
   * Fills every square and cube of a graph. Weights are lengths, and directions are ignored.
   * Vertices are numbered in the order of the graph's vertex set. Each is named by its {@code
   * toString()}, with {@code ~} and its number added where that name is empty or taken.
   *
   * @throws NotCat0Exception if the space is not CAT(0)
   * @throws InputException if the graph is empty, or has a loop or a weight that is not a length
   */
  public static <V, E> GraphComplex<V> of(Graph<V, E> graph) {
    List<V> vertices = new ArrayList<>(graph.vertexSet());
    Map<V, Integer> numbers = numbers(vertices);
    ComplexBuilder builder = Complex.builder();
    for (int v = 0; v < vertices.size(); v++) {
      String name = String.valueOf(vertices.get(v));
      while (name.isEmpty() || builder.vertex(name) != v) {
        name = name + "~" + v;
      }
    }
    for (E edge : graph.edgeSet()) {
      int from = number(numbers, graph.getEdgeSource(edge));
      builder.edge(from, number(numbers, graph.getEdgeTarget(edge)), graph.getEdgeWeight(edge));
    }
    return new GraphComplex<>(builder.build(), vertices, numbers);
  }

  /** Takes a complex's {@linkplain Complex#name names} as the graph's vertices. */
  public static GraphComplex<String> of(Complex complex) {
    List<String> names = IntStream.range(0, complex.vertexCount()).mapToObj(complex::name).toList();
    return new GraphComplex<>(complex, names, numbers(names));
  }

  /** Returns the complex. */
  public Complex complex() {
    return complex;
  }

  /**
   * Returns the complex's number for a vertex of the graph.
   *
   * @throws InputException if the graph has no such vertex
   */
  public int vertex(V graphVertex) {
    return number(numbers, graphVertex);
  }

  /** Returns a vertex of the graph as a point, and throws as {@link #vertex} does. */
  public Point point(V graphVertex) {
    return complex.point(vertex(graphVertex));
  }

  /** Returns the graph's vertex for a vertex of the complex, such as {@link Point#vertex()}. */
  public V graphVertex(int vertex) {
    return vertices.get(vertex);
  }

  /** Returns a new undirected graph of these vertices, with the lengths as weights. */
  public Graph<V, DefaultWeightedEdge> toGraph() {
    Graph<V, DefaultWeightedEdge> graph = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    vertices.forEach(graph::addVertex);
    Edges.forEach(
        complex,
        (u, v, length) ->
            graph.setEdgeWeight(graph.addEdge(vertices.get(u), vertices.get(v)), length));
    return graph;
  }

  private static <V> Map<V, Integer> numbers(List<V> vertices) {
    Map<V, Integer> numbers = new HashMap<>();
    vertices.forEach(vertex -> numbers.put(vertex, numbers.size()));
    return numbers;
  }

  private static <V> int number(Map<V, Integer> numbers, V vertex) {
    Integer number = numbers.get(vertex);
    if (number == null) {
      throw new InputException("the graph has no vertex " + Text.quote(String.valueOf(vertex)));
    }
    return number;
  }
}
