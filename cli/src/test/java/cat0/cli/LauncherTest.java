package cat0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the two scripts in a mock checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
  private static final String START_SCRIPT = "cli/src/dist/bin/cat0";

  @TempDir Path temporary;
  private Path folder;
  private Path checkout;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeCheckout() throws IOException {
    folder = temporary.toRealPath();
    checkout = folder.resolve("a checkout");
    for (String script : List.of("cat0", START_SCRIPT)) {
      write(checkout.resolve(script), Files.readString(Path.of("..", script)));
    }
    for (String source : List.of("pom.xml", "cli/pom.xml", "cli/src/main/A", "cli/src/main/B")) {
      write(checkout.resolve(source), source);
    }
    write(
        folder.resolve("tools/mvn"),
        """
        #!/bin/sh
        cat >/dev/null
        echo noise
        echo build >>../builds
        [ ! -e ../edit ] || mv ../edit cli/src/main/A
        sleep "${BUILD_SECONDS-0}"
        [ ! -e ../broken ] && mkdir -p cli/target/quick/lib
        """);
    write(folder.resolve("a jdk/bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\ncat\nexit 7\n");
    write(folder.resolve("input"), "standard input\n");
    environment.put("PATH", folder.resolve("tools") + ":" + System.getenv("PATH"));
    environment.put("JAVA_HOME", folder.resolve("a jdk").toString());
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Process start(Path script, String... args) throws IOException {
    List<String> command = new ArrayList<>(List.of(script.toString()));
    command.addAll(List.of(args));
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.redirectInput(folder.resolve("input").toFile()).start();
  }

  private static Run finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  private Run launch() throws IOException, InterruptedException {
    return finish(start(checkout.resolve("cat0")));
  }

  private int buildsAfterLaunch() throws IOException, InterruptedException {
    assertThat(launch().status()).isEqualTo(7);
    return Files.readAllLines(folder.resolve("builds")).size();
  }

  @Test
  void passesEverythingOnThroughALink() throws IOException, InterruptedException {
    Path link = Files.createSymbolicLink(folder.resolve("tools/c"), Path.of("../a checkout/cat0"));
    Run run = finish(start(link, "two words", "*", ""));
    assertThat(run.status()).isEqualTo(7);
    assertThat(run.lines()).endsWith("cat0.cli.Main", "two words", "*", "", "standard input");
    assertThat(run.out()).contains(checkout + "/plugins/*").doesNotContain("noise");
    assertThat(run.lines()).contains("-Dcat0.stderr.terminal=false");
    assertThat(run.err()).contains("noise");
  }

  @Test
  void buildsOnlyWhenTheSourcesDiffer() throws IOException, InterruptedException {
    Path source = checkout.resolve("cli/src/main/A");
    assertThat(buildsAfterLaunch()).isEqualTo(1);
    Files.writeString(source, Files.readString(source));
    assertThat(buildsAfterLaunch()).isEqualTo(1);
    Files.setLastModifiedTime(Files.writeString(source, "changed"), FileTime.fromMillis(0));
    assertThat(buildsAfterLaunch()).isEqualTo(2);
    Files.delete(source);
    assertThat(buildsAfterLaunch()).isEqualTo(3);
  }

  @Test
  void anEditDuringTheBuildIsBuiltToo() throws IOException, InterruptedException {
    write(folder.resolve("edit"), "changed");
    assertThat(buildsAfterLaunch()).isEqualTo(2);
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws IOException, InterruptedException {
    Path broken = Files.createFile(folder.resolve("broken"));
    Run run = launch();
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("the build failed");
    Files.delete(broken);
    assertThat(buildsAfterLaunch()).isEqualTo(2);
  }

  @Test
  void twoAtOnceBuildOnce() throws IOException, InterruptedException {
    environment.put("BUILD_SECONDS", "1");
    Process other = start(checkout.resolve("cat0"));
    assertThat(buildsAfterLaunch()).isEqualTo(1);
    assertThat(finish(other).status()).isEqualTo(7);
  }

  @Test
  void theLockOfADeadBuildIsTakenOver() throws IOException, InterruptedException {
    Process dead = start(folder.resolve("a jdk/bin/java"));
    finish(dead);
    write(checkout.resolve("cli/target/launcher/lock"), dead.pid() + "\n");
    assertThat(buildsAfterLaunch()).isEqualTo(1);
  }

  @Test
  void theArchivesScriptTakesOptionsAndPlugIns() throws IOException, InterruptedException {
    Path script = checkout.resolve(START_SCRIPT);
    Path home = script.getParent().getParent();
    environment.put("JAVA_OPTS", "-Xmx9g -XX:+UseZGC");
    environment.put("CAT0_PLUGINS", "input::a jdk");
    List<String> words = finish(start(script)).lines();
    assertThat(words)
        .contains("-Xmx9g", home + "/lib/*:" + home + "/plugins/*:input:a jdk:a jdk/*");
    assertThat(words).filteredOn(word -> word.endsWith("GC")).containsExactly("-XX:+UseZGC");
    environment.put("CAT0_PLUGINS", "missing.jar");
    finish(start(script)).isRefused("missing.jar");
    environment.put("JAVA_HOME", "nowhere");
    finish(start(script)).isRefused("JAVA_HOME");
  }
}
