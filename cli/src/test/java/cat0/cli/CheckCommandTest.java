package cat0.cli;

import static cat0.cli.Run.BOX;
import static cat0.cli.Run.ELL;
import static cat0.cli.Run.cat0;
import static cat0.cli.Run.fed;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final String TRIANGLE = "a b\nb c\"\nc\" a\n";

  /** A path of three vertices, a triangle, a line that is too short, and one edge. */
  private static final String SEVERAL = "Bg\nBw\nZ\nA_\n";

  @Test
  void saysWhatAComplexIs() {
    assertThat(fed(ELL, "check", "-", "--json").done())
        .isEqualTo(
            "{\"cat0\":true,\"vertices\":8,\"edges\":10,\"rectangles\":3,\"classes\":4,"
                + "\"dimension\":2,\"ramified\":true,\"squaregraph\":true}\n");
    Run box = fed(BOX, "check", "-");
    assertThat(box.field("dimension")).isEqualTo("3");
    assertThat(box.field("rectangles")).isEqualTo("6");
    assertThat(box.field("ramified")).startsWith("no: ");
  }

  @Test
  void aRefusalHasAReasonAndAWitness() {
    Run json = fed(TRIANGLE, "check", "-", "--json", "--format", "edges");
    json.isRefused("odd-cycle");
    assertThat(json.out())
        .startsWith("{\"cat0\":false,\"reason\":\"odd-cycle\",\"witness\":[")
        .contains("\"c\\\"\"", "],\"message\":\"")
        .hasLineCount(1);
    Run text = fed("a,b\nb,New York\nNew York,a\n", "check", "-");
    assertThat(text.field("witness").split(" ")).containsExactlyInAnyOrder("a", "b", "New%20York");
  }

  @Test
  void severalGraphsGetALineEach() {
    Run json = fed(SEVERAL, "check", "-", "--json", "--format", "graph6");
    json.isRefused("2 of the 4 graphs");
    assertThat(json.lines())
        .satisfiesExactly(
            line -> assertThat(line).contains("\"vertices\":3"),
            line -> assertThat(line).contains("odd-cycle"),
            line -> assertThat(line).contains("\"reason\":\"unreadable\"", "line 3"),
            line -> assertThat(line).contains("\"vertices\":2"));
    assertThat(fed("Bg\nA_\n", "check", "-", "--format", "graph6").done())
        .startsWith("graph 1: CAT(0): vertices 3, ")
        .contains("\ngraph 2: CAT(0): vertices 2, ");
  }

  @Test
  void drawsOneGraphOnly(@TempDir Path folder) throws IOException {
    Path svg = folder.resolve("out.svg");
    fed(SEVERAL, "check", "-", "--format", "graph6", "--svg", svg).isRefused("several");
    assertThat(svg).doesNotExist();
    fed(TRIANGLE, "check", "-", "--svg", svg).isRefused("odd-cycle");
    assertThat(Files.readString(svg)).startsWith("<svg");
    assertThat(fed(ELL, "check", "-", "--svg", "-").done()).startsWith("<svg");
  }

  @Test
  void aFileThatCannotBeReadGetsNoVerdict() {
    Run run = cat0("check", "no such file.edges", "--json");
    run.isRefused("no such file.edges");
    assertThat(run.out()).isEmpty();
  }
}
