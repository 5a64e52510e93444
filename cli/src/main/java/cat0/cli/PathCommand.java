package cat0.cli;

import static java.util.stream.Collectors.joining;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;
import cat0.core.internal.Numbers;
import cat0.draw.Pictures;
import cat0.formats.Formats;
import cat0.query.Geodesic;
import cat0.query.Geodesics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cat0 path}: one geodesic. */
@Command(
    description = {
      "Find the shortest path between two points.",
      "",
      "It prints the length, and the path: FROM, the vertices where it bends, and TO.",
      "A point is one of:",
      "  a               the vertex a",
      "  a/b:0.25        a quarter of the way from a to its neighbour b",
      "  a/b:0.25/d:0.5  that, and half of the way toward d, inside a rectangle",
      "  12.5,7          coordinates, in a map or a polygon"
    },
    footer = {
      "  cat0 path examples/cogwheel.edges a/b:0.25/d:0.5 k",
      "  cat0 path maze.map 1.5,1.5 99.5,70 --svg path.svg",
      "  cat0 path room.wkt -3,4 5,-0.5 --wkt"
    })
final class PathCommand extends Subcommand {
  @Parameters(
      preprocessor = NotAnOption.class,
      paramLabel = "FILE",
      index = "0",
      description = InputOptions.FILE_HELP)
  Path file = FileArguments.STREAM;

  @Parameters(
      preprocessor = NotAnOption.class,
      paramLabel = "FROM",
      index = "1",
      description = "The first point.")
  String from = "";

  @Parameters(
      preprocessor = NotAnOption.class,
      paramLabel = "TO",
      index = "2",
      description = "The last point.")
  String to = "";

  @Option(
      names = "--json",
      description = "Print JSON, with the bounds, the crossings and the unfolding too.")
  boolean json;

  @Option(names = "--wkt", description = "Print a LINESTRING; for a map or a polygon.")
  boolean wkt;

  @Option(names = "--crossings", description = "Also list every point where the path changes cell.")
  boolean crossings;

  @Option(
      names = "--at",
      paramLabel = "FRACTION",
      description = "Also give the point this far along the path; 0.5 is the midpoint.")
  @Nullable Double at;

  @Option(
      names = "--svg",
      paramLabel = "OUT",
      description = "Draw the path on the complex and in the unfolding; - prints that alone.")
  @Nullable Path svg;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  void configure(CommandLine parser) {
    parser.setUnmatchedOptionsArePositionalParams(true);
  }

  @Override
  int run(Streams streams) throws IOException {
    UsageException.require(!(wkt && json), "choose one of --json and --wkt");
    UsageException.require(!(wkt && at != null), "--wkt prints a line, so it takes no --at");
    UsageException.require(at == null || (at >= 0 && at <= 1), "--at must be from 0 to 1");
    FileArguments.requireDistinct(file, svg);
    Complex complex = input.read(file, streams);
    Point start = point(complex, "FROM", from);
    Point end = point(complex, "TO", to);
    Geodesics geodesics = solver.build(complex, 1, streams.progress);
    streams.progress.show("finding the path");
    Geodesic path = geodesics.between(start, end);
    String result =
        json
            ? PathJson.of(geodesics, path, at)
            : wkt ? Formats.toWkt(crossings ? path.crossings() : path.points()) : text(path);
    if (svg != null) {
      streams.progress.show("drawing");
      FileArguments.write(svg, streams, Pictures.svg(path));
    }
    if (!FileArguments.isStandardOutput(svg)) {
      streams.println(result);
    }
    return DONE;
  }

  private static Point point(Complex complex, String label, String text) {
    try {
      return complex.point(text);
    } catch (InputException e) {
      throw new InputException(label + ": " + e.getMessage(), e);
    }
  }

  private String text(Geodesic path) {
    Table table = new Table().row("length", Numbers.format(path.length()));
    if (path.from().complex().dimension() > 2) {
      table.row(
          "bounds", Numbers.format(path.lowerBound()) + " " + Numbers.format(path.upperBound()));
    }
    table.row("path", spaced(path.points()));
    if (crossings) {
      table.row("crossings", spaced(path.crossings()));
    }
    if (at != null) {
      table.row("at", path.pointAt(at));
    }
    return table.toString();
  }

  private static String spaced(List<Point> points) {
    return points.stream().map(Point::toString).collect(joining(" "));
  }
}
