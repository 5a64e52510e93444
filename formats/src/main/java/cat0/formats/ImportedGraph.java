package cat0.formats;

import cat0.core.Complex;
import cat0.core.InputException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The nodes and edges that one of JGraphT's importers reports, gathered to become a complex. */
final class ImportedGraph {
  private final Lines lines;

  /** The line of each node, under its id. */
  private final Map<String, Long> nodes = new LinkedHashMap<>();

  private final Map<String, Map<String, String>> labels = new HashMap<>();
  private final List<Edge> edges = new ArrayList<>();

  private record Edge(String from, String to, long line, EdgeLength length) {}

  ImportedGraph(Lines lines) {
    this.lines = lines;
  }

  /** Adds a node, and tells whether it is new. */
  boolean node(String id, long line) {
    return nodes.putIfAbsent(id, line) == null;
  }

  /** Notes a node's value of an attribute that may serve as its name. */
  void label(String attribute, String id, String value) {
    if (!value.isEmpty()) {
      labels.computeIfAbsent(attribute, key -> new HashMap<>()).put(id, value);
    }
  }

  void edge(String from, String to, long line) {
    edges.add(new Edge(from, to, line, new EdgeLength()));
  }

  int edgeCount() {
    return edges.size();
  }

  /** Notes an attribute of the edge that was added last. */
  void edgeAttribute(String attribute, String value) {
    if (!Text.isBlank(value)) {
      edges.get(edges.size() - 1).length.offer(attribute, Text.strip(value));
    }
  }

  /** Names the nodes by the first of these attributes that tells them all apart, or else by id. */
  Complex build(Options options, String... naming) {
    UnaryOperator<String> name = names(naming);
    Assembly assembly = new Assembly(lines, options);
    Decimals decimals = new Decimals(lines);
    Map<String, Integer> vertices = new HashMap<>();
    long line = 0;
    try {
      for (Map.Entry<String, Long> node : nodes.entrySet()) {
        line = node.getValue();
        vertices.put(node.getKey(), assembly.vertex(Decoding.checked(name.apply(node.getKey()))));
      }
      for (Edge edge : edges) {
        line = edge.line;
        double length = assembly.length(edge.length.text(), decimals, line);
        assembly.edge(vertex(vertices, edge.from), vertex(vertices, edge.to), length, line);
      }
    } catch (InputException e) {
      throw lines.errorAt(line, String.valueOf(e.getMessage()));
    }
    decimals.requireUnambiguous();
    return assembly.build();
  }

  private UnaryOperator<String> names(String... naming) {
    for (String attribute : naming) {
      Map<String, String> values = labels.getOrDefault(attribute, Map.of());
      if (values.keySet().equals(nodes.keySet())
          && new HashSet<>(values.values()).size() == nodes.size()) {
        return id -> values.getOrDefault(id, id);
      }
    }
    return id -> id;
  }

  private static int vertex(Map<String, Integer> vertices, String id) {
    Integer vertex = vertices.get(id);
    if (vertex == null) {
      throw new InputException(noNode(id));
    }
    return vertex;
  }

  static String noNode(String id) {
    return "the edge ends at " + Text.quote(id) + ", but no node has that id";
  }
}
