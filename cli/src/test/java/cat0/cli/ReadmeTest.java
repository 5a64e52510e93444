package cat0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the README's examples from the project's root, and compares what they print. */
class ReadmeTest {
  private static final Path ROOT = Path.of("..");

  @TempDir Path folder;

  @Test
  void commandsPrintWhatItShows() throws Exception {
    int commands = 0;
    for (String block : blocks("console")) {
      for (String example : block.split("(?m)^\\$ ", -1)) {
        List<String> lines = example.lines().toList();
        if (example.startsWith("./cat0 ")) {
          String[] words = lines.get(0).replace("./cat0", Main.class.getName()).split(" ", -1);
          assertThat(java(words)).as(lines.get(0)).isEqualTo(lines.subList(1, lines.size()));
          commands++;
        }
      }
    }
    assertThat(commands).isPositive();
  }

  @Test
  void javaPrintsWhatItsCommentsSay() throws Exception {
    String code = String.join("", blocks("java"));
    Path source = folder.resolve("Example.java");
    Files.writeString(
        source,
        "import cat0.core.*; import cat0.formats.*; import cat0.query.*; import java.nio.file.*;"
            + "class Example { public static void main(String[] args) {\n"
            + code
            + "}}");
    List<String> promised =
        code.lines()
            .filter(line -> line.contains("println"))
            .map(line -> line.replaceAll(".*; *// ", ""))
            .toList();
    assertThat(java(source.toString())).isNotEmpty().isEqualTo(promised);
  }

  private static List<String> blocks(String language) throws Exception {
    return Pattern.compile("(?s)```" + language + "\n(.*?)```")
        .matcher(Files.readString(ROOT.resolve("README.md")))
        .results()
        .map(block -> block.group(1))
        .toList();
  }

  private List<String> java(String... arguments) throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(List.of(java, "-cp", System.getProperty("java.class.path")));
    command.addAll(List.of(arguments));
    File errors = folder.resolve("errors").toFile();
    Process process =
        new ProcessBuilder(command).directory(ROOT.toFile()).redirectError(errors).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).withFailMessage(Files.readString(errors.toPath())).isZero();
    return output.lines().toList();
  }
}
