package cat0.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

/** Holds the modules to the table in the manual. The compiler holds the code to the POMs. */
class ArchitectureTest {
  private static final Path ROOT = Path.of("..");
  private static final String NOT_FOR_TESTS = "/project/dependencies/dependency[not(scope='test')]";

  @Test
  void modulesUseExactlyWhatTheManualSaysAndOnlyEarlierOnes() throws Exception {
    Map<String, List<String>> table = table();
    assertThat(table.keySet())
        .containsExactlyInAnyOrderElementsOf(select("", "/project/modules/module"));
    List<String> earlier = new ArrayList<>();
    for (Map.Entry<String, List<String>> row : table.entrySet()) {
      assertThat(select(row.getKey(), NOT_FOR_TESTS + "[groupId='cat0']/artifactId"))
          .as(row.getKey())
          .map(
              artifact ->
                  artifact.equals("cat0") ? "library" : artifact.substring("cat0-".length()))
          .containsExactlyInAnyOrderElementsOf(row.getValue())
          .allMatch(earlier::contains);
      earlier.add(row.getKey());
    }
  }

  @Test
  void onlyTheCommandAndTheBenchmarksBringInTools() throws Exception {
    for (String module : table().keySet()) {
      if (!module.equals("cli") && !module.equals("bench")) {
        assertThat(select(module, NOT_FOR_TESTS + "/artifactId"))
            .as(module)
            .noneMatch(artifact -> artifact.matches("picocli|jmh.*|jol.*|jfree.*|batik.*"));
      }
    }
  }

  private static Map<String, List<String>> table() throws Exception {
    Pattern name = Pattern.compile("`([a-z-]+)`");
    Map<String, List<String>> table = new LinkedHashMap<>();
    for (String line : Files.readAllLines(ROOT.resolve("docs/architecture.md"))) {
      String[] cells = line.split("\\|", -1);
      if (cells.length == 5 && name.matcher(cells[1].strip()).matches()) {
        table.put(
            cells[1].strip().replace("`", ""),
            name.matcher(cells[3]).results().map(found -> found.group(1)).toList());
      }
    }
    return table;
  }

  private static List<String> select(String module, String path) throws Exception {
    Document pom =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(ROOT.resolve(module).resolve("pom.xml").toFile());
    NodeList nodes =
        (NodeList)
            XPathFactory.newInstance().newXPath().evaluate(path, pom, XPathConstants.NODESET);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }
}
