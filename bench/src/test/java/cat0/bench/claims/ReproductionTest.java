package cat0.bench.claims;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cat0.bench.claims.Impostors.TreesOnly;
import cat0.bench.claims.Measurement.Metric;
import cat0.bench.claims.Measurement.Study;
import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import cat0.core.InputException;
import cat0.generators.Family;
import cat0.query.Oracles;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class ReproductionTest {
  @TempDir Path folder;

  @Test
  void reportsOnAnOutsideOracleThatServesOnlyTrees() throws Exception {
    Files.writeString(folder.resolve("mine.txt"), "kept");
    List<Double> fractions = new ArrayList<>();
    Report report =
        new Reproduction(VerdictTest.small("grid", "tree"))
            .seed(-12)
            .oracles(List.of(new TreesOnly(), new TreesOnly()))
            .progress((stage, fraction) -> fractions.add(fraction))
            .run(folder);

    assertThat(report.failed()).as(report.summary()).isFalse();
    assertThat(report.summary().lines()).hasSize(9).noneMatch(line -> line.contains("too few"));
    assertThat(fractions).isSorted().startsWith(0.0).endsWith(1.0);
    assertThat(folder.resolve("mine.txt")).hasContent("kept");
    assertThat(folder).isDirectoryNotContaining(Files::isDirectory);
    assertThat(Files.readString(report.page()))
        .contains("&lt;trees&gt;, &quot;only&quot; | {{fits}} $1", "<td>-12</td>", "data:image/svg")
        .doesNotContain("<trees>", "http");
    assertThat(svgText("steps.svg")).contains("5 triangulate");
    assertThat(svgText("space.svg")).contains(TreesOnly.NAME, "bytes a vertex");
    assertThat(svgText("methods.svg")).contains("paper", "sweep", "indexed");

    CSVFormat withHeader = CSVFormat.RFC4180.builder().setHeader().get();
    List<CSVRecord> rows;
    try (CSVParser csv = CSVParser.parse(folder.resolve("measurements.csv"), UTF_8, withHeader)) {
      rows = csv.getRecords();
    }
    assertThat(rows.stream().map(row -> row.get("metric")).distinct())
        .hasSize(Metric.values().length);
    assertThat(rows.stream().map(row -> row.get("study")).distinct())
        .hasSize(Study.values().length);
    assertThat(rows.stream().filter(row -> row.get("oracle").equals(TreesOnly.NAME)))
        .extracting(row -> row.get("family"))
        .containsOnly("tree", "path with leaves");
    assertThat(jsonValues())
        .isEqualTo(rows.stream().map(row -> Double.parseDouble(row.get("value"))).toList());
  }

  private String svgText(String name) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(folder.resolve(name).toFile())
        .getDocumentElement()
        .getTextContent();
  }

  private List<Double> jsonValues() throws Exception {
    List<Double> values = new ArrayList<>();
    try (JsonParser json =
        new JsonFactory().createParser(folder.resolve("results.json").toFile())) {
      while (json.nextToken() != null) {
        if (json.currentToken().isNumeric() && json.currentName().equals("value")) {
          values.add(json.getDoubleValue());
        }
      }
    }
    return values;
  }

  @Test
  void aFailedClaimFailsTheReport() throws Exception {
    Measurement dense = new Measurement(Study.SIZE, "", "grid", "", 10, 9, 0, Metric.EDGES, 21);
    Results results =
        new Results(Plan.QUICK, 1, List.of(new TreesOnly()), List.of(dense), List.of());
    Report report = Report.write(results, folder);
    assertThat(report.failed()).isTrue();
    assertThat(report.summary()).containsPattern("edges +at most 2n +fails +up to 2.100 n");
  }

  @Test
  void refusesAFileAsTheFolderBeforeMeasuring() throws Exception {
    Path file = Files.writeString(folder.resolve("report"), "mine");
    assertThatThrownBy(() -> Reproduction.full().run(file))
        .isInstanceOf(InputException.class)
        .hasMessageEndingWith("it is not a folder");
    assertThat(file).hasContent("mine");
  }

  @Test
  void comparesOraclesOnAGivenComplex() throws Exception {
    Comparison comparison =
        Comparison.of(
            VerdictTest.small(),
            Family.COGWHEEL.generate(101, 1),
            List.of(Oracles.named("linear"), new TreesOnly()),
            1,
            (stage, fraction) -> {});
    assertThat(comparison.failed()).isFalse();
    assertThat(comparison.table())
        .startsWith("101 vertices, greatest degree 50")
        .containsPattern("linear( +[0-9.]+ k?B){2} +[0-9.]+ .?s +[0-9.]+( +[0-9.]+ .?s){2}\n")
        .containsPattern("\\$1( +-){6}\n")
        .endsWith("does not serve this complex: it has a rectangle\n");
    assertThat(comparison.csv()).contains("oracle,linear,the given complex,,101,50,0,bytes,");
  }

  @Test
  void aRefusalUsesTheGivenNames() throws Exception {
    ComplexBuilder cogwheel = Complex.builder();
    for (int i = 0; i < 5; i++) {
      cogwheel.edge("hub", "s" + i).edge("s" + i, "t" + i).edge("t" + i, "s" + (i + 1) % 5);
    }
    Comparison comparison =
        Comparison.of(cogwheel.build(), List.of(Oracles.named("ramified")), 1, (s, f) -> {});
    assertThat(comparison.failed()).isTrue();
    assertThat(comparison.table()).contains("hub", "s4", "odd cycle");
  }

  @Test
  void refusesToCompareOnBoxes() {
    assertThatThrownBy(
            () -> Comparison.of(Family.BOX_PRODUCT.generate(64, 1), Oracles.all(), 1, (s, f) -> {}))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("span a cube");
  }
}
