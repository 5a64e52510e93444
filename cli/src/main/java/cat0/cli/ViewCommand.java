package cat0.cli;

import cat0.draw.Viewer;
import cat0.query.Geodesics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cat0 view}: the viewer, until the process or the thread is interrupted. */
@Command(
    description = {
      "Explore a complex in the browser.",
      "",
      "It prints the address of a page that only this machine can reach, and serves it until"
          + " Ctrl-C. Click or drag two points to see the path and its unfolding."
    },
    footer = {"  cat0 view examples/cogwheel.edges", "  cat0 view maze.map --port 8080"})
final class ViewCommand extends Subcommand {
  private static final int LAST_PORT = 65535;

  @Parameters(paramLabel = "FILE", description = InputOptions.FILE_HELP)
  Path file = FileArguments.STREAM;

  @Option(names = "--port", paramLabel = "N", description = "Default: any free one.")
  int port;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  int run(Streams streams) throws IOException {
    UsageException.require(port >= 0 && port <= LAST_PORT, "--port must be from 0 to " + LAST_PORT);
    Geodesics geodesics = solver.build(input.read(file, streams), Long.MAX_VALUE, streams.progress);
    streams.progress.show("laying out");
    String title = FileArguments.nameOfInput(file.getFileName());
    try (Viewer viewer = Viewer.start(geodesics, title, port)) {
      streams.println(viewer.uri().toString());
      streams.out.flush();
      streams.tell("Open that address in a browser. Ctrl-C stops the viewer.");
      new CountDownLatch(1).await();
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    return DONE;
  }
}
