package cat0.formats;

import static cat0.formats.Samples.edges;
import static cat0.formats.Samples.read;
import static cat0.formats.Samples.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.InputException;
import cat0.core.Point;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingTest {
  private static final List<String> NAMES =
      List.of(
          "source",
          "target",
          "from",
          "to",
          "weight",
          "u",
          "v",
          "graph",
          "node",
          "OFF",
          "A_",
          "1",
          "01",
          "1e3",
          "-1",
          "nan",
          "12,7",
          "a;b",
          "New York",
          " a",
          "#",
          "a#b",
          "%",
          "%20",
          "a+b",
          "\"q\"",
          "'",
          "{",
          "{}",
          "(0, 1)",
          "<a&b>",
          "a/b:c",
          "C:\\x",
          "Zürich",
          "東京",
          "\uD83D\uDE00",
          "\u00A0",
          "\uFEFF",
          "\u200B",
          "\u2028",
          "n0",
          "n1",
          "type",
          "f",
          "_");
  private static final List<String> CONTROLS =
      List.of("a\nb", "\r", "\t", "\0", "\u001A", "\uFFFF", "x\\");

  @TempDir Path folder;

  @Test
  void everyNameAndLengthSurvives() {
    Random random = new Random(4);
    for (int trial = 0; trial < 600; trial++) {
      Format format =
          List.of(Format.EDGES, Format.EDGES, Format.GRAPHML, Format.DOT).get(trial % 4);
      List<String> names = new ArrayList<>(NAMES);
      names.addAll(format == Format.EDGES ? CONTROLS : List.of());
      Collections.shuffle(names, random);
      ComplexBuilder builder = Complex.builder();
      builder.vertex(names.get(0));
      for (int i = 1, size = 1 + random.nextInt(5); i < size; i++) {
        builder.edge(
            names.get(random.nextInt(i)), names.get(i), Math.exp(20 * random.nextGaussian()));
      }
      Complex tree = builder.build();
      Complex again = read("-", written(tree, format));
      assertThat(edges(again)).isEqualTo(edges(tree));
      assertThat(again.name(0)).isEqualTo(tree.name(0));
    }
  }

  @Test
  void aMapKeepsItsCoordinatesAsNames() {
    Complex map = Formats.read(Samples.EXAMPLES.resolve("rooms.map"));
    Path file = folder.resolve("a folder's map.edges.gz");
    Formats.write(map, file);
    assertThat(edges(Formats.read(file))).isEqualTo(edges(map));
    assertThat(Formats.read(file).point("12,7").dimension()).isZero();
  }

  @Test
  void plainNamesMakeAPlainList() {
    assertThat(written(read("-", "a b 2\nb c 0.1"), Format.EDGES)).isEqualTo("a b 2\nb c 0.1\n");
  }

  @Test
  void refusesToLoseWhatAFormatCannotHold() {
    Complex complex = Complex.builder().edge("\0", "x\\", 2).build();
    for (String name : List.of("a.g6", "a.dot", "a.graphml", "a.obj")) {
      assertThatThrownBy(() -> Formats.write(complex, folder.resolve(name)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("edges");
    }
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("old.txt"), "old");
    assertThatThrownBy(
            () ->
                Formats.writeFile(
                    file,
                    out -> {
                      out.write(new byte[1 << 20]);
                      throw new IOException("the disk is full");
                    }))
        .hasMessageContainingAll("old.txt", "the disk is full");
    assertThat(file).hasContent("old");
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files).containsExactly(file);
    }
    Formats.writeFile(file, out -> out.write('n'));
    assertThat(file).hasContent("n");
  }

  @Test
  void writesAPathAsJsonAndWkt() {
    Complex map = Formats.read(Samples.EXAMPLES.resolve("rooms.map"));
    List<Point> points = List.of(map.point("0.5,1"), map.point("2,3"));
    assertThat(
            Formats.toJson(
                points, 2.5, Map.of("more", List.of(1, true, "\"\\", Map.of("x", 1e-9)))))
        .isEqualTo(
            "{\"length\":2.5,\"points\":[\"0.5,1\",\"2,3\"],\"more\":[1,true,\"\\\"\\\\\",{\"x\":1.0E-9}]}");
    assertThat(Formats.toWkt(points)).isEqualTo("LINESTRING (0.5 1, 2 3)");
    assertThat(Formats.toWkt(points.subList(1, 2))).isEqualTo("LINESTRING (2 3, 2 3)");
    assertThatThrownBy(() -> Formats.toWkt(List.of(read("-", "a b").point("a"))))
        .hasMessageContaining("a map or a polygon");
  }

  @Test
  void keepsTheVerticesOfAJGraphTGraph() {
    Graph<Object, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    List<Object> alike = List.of(1, "1", 1L, "");
    alike.forEach(graph::addVertex);
    for (int i = 0; i < 4; i++) {
      graph.setEdgeWeight(graph.addEdge(alike.get(i), alike.get((i + 1) % 4)), 2 + i % 2);
    }
    GraphComplex<Object> converted = GraphComplex.of(graph);
    assertThat(converted.complex().rectangleCount()).isOne();
    assertThat(converted.graphVertex(converted.point(1L).vertex())).isEqualTo(1L);
    Graph<Object, DefaultWeightedEdge> back = converted.toGraph();
    assertThat(back.vertexSet()).containsExactlyElementsOf(alike);
    assertThat(back.getEdgeWeight(back.getEdge(1L, "1"))).isEqualTo(3);
    assertThat(GraphComplex.of(converted.complex()).toGraph().vertexSet())
        .containsExactly("1", "1~1", "1~2", "~3");
    assertThatThrownBy(() -> converted.point(7)).hasMessageContaining("no vertex '7'");
  }
}
