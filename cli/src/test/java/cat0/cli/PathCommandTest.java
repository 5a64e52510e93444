package cat0.cli;

import static cat0.cli.Run.BOX;
import static cat0.cli.Run.ELL;
import static cat0.cli.Run.U_MAP;
import static cat0.cli.Run.cat0;
import static cat0.cli.Run.fed;
import static java.lang.Double.parseDouble;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathCommandTest {
  @TempDir Path folder;

  @Test
  void everyOracleAndMethodBendsAtTheInnerCorner() {
    for (String oracle : new String[] {"linear", "ramified", "squaregraph", "general"}) {
      for (String method : new String[] {"paper", "sweep", "indexed"}) {
        Run run =
            fed(ELL, "path", "-", "f", "h", "--oracle", oracle, "--method=" + method, "--json");
        assertThat(run.done())
            .startsWith("{\"length\":15,\"points\":[\"f\",\"e\",\"h\"]")
            .contains("\"oracle\":\"" + oracle + "\",\"method\":\"" + method + "\"");
      }
    }
  }

  @Test
  void printsTheLengthThePathAndWhatIsAskedFor() {
    Run run = fed(ELL, "path", "-", "f", "h");
    assertThat(run.done()).isEqualTo("length  15\npath    f e h\n");

    run = fed(ELL, "path", "-", "a", "b/c:1/e:1", "--crossings", "--at", "0.25");
    assertThat(parseDouble(run.field("length"))).isCloseTo(Math.hypot(7, 4), within(1e-14));
    assertThat(run.field("crossings").split(" ")).hasSize(3).startsWith("a").endsWith("f");
    Run rest = fed(ELL, "path", "-", run.field("at"), "f");
    assertThat(parseDouble(rest.field("length"))).isCloseTo(0.75 * Math.hypot(7, 4), within(1e-14));
  }

  @Test
  void jsonNamesTheVerticesOfTheUnfolding() {
    assertThat(fed("p q 3\np r 4\nq s\nr s\n", "path", "-", "p", "s", "--json").done())
        .startsWith("{\"length\":5,\"points\":[\"p\",\"s\"],\"lower_bound\":5,\"upper_bound\":5,")
        .contains("\"l1_distance\":7", "\"unfolding\":{\"start\":\"p\",\"end\":\"s\"")
        .contains("{\"vertex\":\"p\",\"x\":0,\"y\":0}")
        .hasLineCount(1);
  }

  @Test
  void aBoxHasBoundsAndAnUnfoldingInThreeAxes() {
    Run run = fed(BOX, "path", "-", "0", "7", "--tolerance", "1e-6");
    assertThat(parseDouble(run.field("length"))).isCloseTo(7, within(1e-9));
    String[] bounds = run.field("bounds").split(" ", -1);
    assertThat(parseDouble(bounds[0])).isBetween(7 - 1e-5, 7.0);
    assertThat(parseDouble(bounds[1])).isBetween(7.0, 7 + 1e-5);
    assertThat(fed(BOX, "path", "-", "0", "7", "--json").done())
        .contains("\"path\":[[0,0,0],[", "\"ticks\":[0,2]", "\"ticks\":[0,3]", "\"ticks\":[0,6]");
  }

  @Test
  void aBoxRefusesWhatIsForRectangles() {
    Path svg = folder.resolve("box.svg");
    fed(BOX, "path", "-", "0", "7", "--oracle", "linear").isRefused("linear");
    fed(BOX, "path", "-", "0", "7", "--method", "sweep").isRefused("sweep");
    Run picture = fed(BOX, "path", "-", "0", "7", "--svg", svg);
    picture.isRefused("dimension");
    assertThat(picture.out()).isEmpty();
    assertThat(svg).doesNotExist();
  }

  @Test
  void planeInputTakesNegativeCoordinatesAndGivesWkt() {
    String ell = "POLYGON ((-3 -4, 5 -4, 5 12, 0 12, 0 0, -3 0, -3 -4))";
    assertThat(fed(ell, "path", "-", "-3,-4", "-.5,-4").field("length")).isEqualTo("2.5");
    assertThat(fed(ell, "path", "--wkt", "-", "-3,-1", "1,12").done())
        .isEqualTo("LINESTRING (-3 -1, 0 0, 1 12)\n");
    fed(ELL, "path", "-", "a", "b", "--wkt").isRefused("a map or a polygon");
  }

  @Test
  void namesMayLookLikeOptionsOrArgumentFiles() {
    String path = "-1 @pom.xml 2\n@pom.xml -x 3\n";
    assertThat(fed(path, "path", "-", "-1", "@pom.xml").field("length")).isEqualTo("2");
    assertThat(fed(path, "path", "--", "-", "-1", "-x").field("length")).isEqualTo("5");
    fed(path, "path", "-", "-1", "-x").isWrongUsage("unknown option '-x'");
    fed(path, "path", "--jsn", "-", "-1", "-1").isWrongUsage("did you mean --json");
  }

  @Test
  void drawsBesideTheResultOrInItsPlace() throws IOException {
    Path svg = folder.resolve("u.svg");
    Run run = fed(U_MAP, "path", "-", "1,0", "2,0", "--svg", svg);
    assertThat(run.done()).isEqualTo("length  5\npath    1,0 1,2 2,2 2,0\n");
    assertThat(Files.readString(svg)).startsWith("<svg");
    assertThat(fed(U_MAP, "path", "-", "1,0", "2,0", "--svg", "-").done().strip())
        .isEqualTo(Files.readString(svg).strip());
  }

  @Test
  void aPictureNeverReplacesTheInput() throws IOException {
    Path file = Files.writeString(folder.resolve("ell.edges"), ELL);
    cat0("path", file, "a", "b", "--svg", file).isWrongUsage("replace the input");
    assertThat(file).hasContent(ELL);
  }

  @Test
  void inputOptionsReachTheReader() {
    assertThat(fed(ELL, "path", "-", "f", "h", "--unit").field("length")).isEqualTo("2");
    String parts = ELL + "y z 9\n";
    fed(parts, "path", "-", "y", "z").isRefused("standard input is not CAT(0) (disconnected)");
    assertThat(fed(parts, "path", "-", "y", "z", "--part", "z").field("length")).isEqualTo("9");
    assertThat(fed(parts, "path", "-", "f", "h", "--part=largest").field("length")).isEqualTo("15");
    byte[] legacy = "Köln Zürich 2\n".getBytes(ISO_8859_1);
    assertThat(fed(legacy, "path", "-", "Köln", "Zürich", "--encoding", "latin1").field("path"))
        .isEqualTo("Köln Zürich");
    assertThat(fed("Bg\n", "path", "-", "0", "2", "--format", "graph6").field("length"))
        .isEqualTo("2");
  }

  @Test
  void aBadPointIsNamed() {
    fed(ELL, "path", "-", "a", "zebra").isRefused("TO: ", "'zebra'");
    fed(U_MAP, "path", "-", "1.5,0.5", "0,0").isRefused("FROM: ", "outside");
  }
}
