package cat0.formats;

import static cat0.formats.Samples.assertRefused;
import static cat0.formats.Samples.edges;
import static cat0.formats.Samples.read;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cat0.core.Complex;
import cat0.core.InputException;
import java.io.ByteArrayInputStream;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.nio.graph6.Graph6Sparse6Exporter;
import org.junit.jupiter.api.Test;

class Graph6Test {
  @Test
  void agreesWithJGraphTOnRandomTrees() {
    Random random = new Random(1);
    for (int size = 2; size <= 130; size++) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
      Graph<Integer, DefaultEdge> tree = new SimpleGraph<>(DefaultEdge.class);
      order.forEach(tree::addVertex);
      Collections.shuffle(order, random);
      for (int i = 1; i < size; i++) {
        tree.addEdge(order.get(i), order.get(random.nextInt(i)));
      }
      Complex expected = GraphComplex.of(tree).complex();
      String dense = exported(tree, Graph6Sparse6Exporter.Format.GRAPH6);
      String sparse = exported(tree, Graph6Sparse6Exporter.Format.SPARSE6);
      assertThat(edges(read("-", dense))).isEqualTo(edges(expected));
      assertThat(edges(read("-", sparse))).isEqualTo(edges(expected));
      assertThat(Samples.written(expected, Format.GRAPH6)).isEqualTo(dense + "\n");
    }
  }

  private static String exported(
      Graph<Integer, DefaultEdge> graph, Graph6Sparse6Exporter.Format format) {
    StringWriter text = new StringWriter();
    new Graph6Sparse6Exporter<Integer, DefaultEdge>(format).exportGraph(graph, text);
    return text.toString();
  }

  @Test
  void judgesEachGraphOnItsOwn() {
    List<String> verdicts = new ArrayList<>();
    byte[] file = ">>graph6<<A_\nBw\n\nB\n@\n:An\n".getBytes(UTF_8);
    Formats.reader()
        .readEach(
            new ByteArrayInputStream(file),
            "a.g6",
            graph -> {
              try {
                verdicts.add("vertices: " + graph.get().vertexCount());
              } catch (InputException e) {
                verdicts.add(e.getMessage());
              }
            });
    assertThat(verdicts)
        .hasSize(5)
        .startsWith("vertices: 2")
        .endsWith("vertices: 1", "vertices: 2");
    assertThat(verdicts.get(1)).contains("odd length");
    assertThat(verdicts.get(2)).contains("line 4", "needs 1 character");
  }

  @Test
  void refusesSizesThatTheLineCannotHold() {
    assertRefused("a.g6", "~~???~~~\n", "needs");
    assertRefused("a.s6", ":~~???~~~\n", "promises");
    assertRefused("a.s6", ":~~~~~~~~\n", "200,000,000");
    assertRefused("a.g6", "A_\nA_\n", "several graphs");
    assertRefused("a.g6", ">>graph6<<", "no graph");
  }
}
