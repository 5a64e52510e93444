package cat0.cli;

import cat0.core.Complex;
import cat0.core.internal.Numbers;
import cat0.formats.QueryReader;
import cat0.query.Geodesics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cat0 batch}: a stream of queries. */
@Command(
    description = {
      "Answer a file of queries, as CSV.",
      "",
      "Rows are streamed in input order. Each keeps its columns, and gains length and error."
          + " A bad row gets an empty length and a message, the others are answered, and the exit"
          + " status is 1."
    },
    footer = {
      "  cat0 batch maze.map maze.map.scen > lengths.csv",
      "  cat0 batch space.edges pairs.csv.gz --paths --stats",
      "  printf 'from,to\\na,k\\n' | cat0 batch examples/cogwheel.edges -"
    })
final class BatchCommand extends Subcommand {
  private static final int MOST_THREADS = 1024;
  private static final int MOST_ROWS_A_CHUNK = 1024;

  @Parameters(paramLabel = "FILE", index = "0", description = InputOptions.FILE_HELP)
  Path file = FileArguments.STREAM;

  @Parameters(
      paramLabel = "QUERIES",
      index = "1",
      description =
          "A CSV with the columns from,to or x1,y1,x2,y2, or a Moving AI scenario;"
              + " - is standard input.")
  Path queries = FileArguments.STREAM;

  @Option(names = "--paths", description = "Add the column path: points with spaces between.")
  boolean paths;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each processor.")
  int threads = Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());

  @Option(names = "--stats", description = "End standard error with the times, as a line of JSON.")
  boolean stats;

  @Mixin SolverOptions solver = new SolverOptions();
  @Mixin InputOptions input = new InputOptions();

  @Override
  int run(Streams streams) throws IOException {
    UsageException.require(
        threads >= 1 && threads <= MOST_THREADS, "--threads must be from 1 to " + MOST_THREADS);
    UsageException.require(
        !(FileArguments.isStream(file) && FileArguments.isStream(queries)),
        "FILE and QUERIES cannot both be standard input");
    // The queries are opened first, so that a slip there does not wait for a long build.
    try (QueryReader reader = open(streams)) {
      long expectedRows = QueryChunks.estimateRows(queries);
      long start = System.nanoTime();
      Complex complex = input.read(file, streams);
      long loaded = System.nanoTime();
      Geodesics geodesics = solver.build(complex, expectedRows, streams.progress);
      long built = System.nanoTime();

      BatchWorker.Totals totals = new BatchWorker.Totals();
      streams.println(header(reader.header(), BatchWorker.addedColumns(paths)));
      streams.progress.show(() -> status(totals.rows.get(), expectedRows));
      streams.out.flush();
      new Pipeline<>(new QueryChunks(reader), MOST_ROWS_A_CHUNK, streams.out)
          .run(threads, () -> new BatchWorker(geodesics, paths, totals));
      return summarize(totals, loaded - start, built - loaded, streams);
    }
  }

  private QueryReader open(Streams streams) {
    return FileArguments.isStream(queries)
        ? QueryReader.open(streams.in, FileArguments.nameOfInput(queries), input.charset())
        : QueryReader.open(queries, input.charset());
  }

  /** An input column with the name of an added one, in any letter case, gets a prefix. */
  private static String header(List<String> given, List<String> added) {
    Set<String> reserved = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    reserved.addAll(added);
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    given.forEach(name -> taken.add(name.strip()));
    Utf8Buffer line = new Utf8Buffer();
    for (String name : given) {
      if (reserved.contains(name.strip())) {
        do {
          name = "input_" + name.strip();
        } while (!taken.add(name));
      }
      CsvCells.text(name, line);
      line.append(',');
    }
    return line + String.join(",", added);
  }

  private static String status(long rows, long expectedRows) {
    String done = Numbers.count(rows) + " rows answered";
    return expectedRows == Long.MAX_VALUE || rows > expectedRows
        ? done
        : done + ", about " + 100 * rows / expectedRows + "%";
  }

  private int summarize(
      BatchWorker.Totals totals, long loadNanos, long buildNanos, Streams streams) {
    long rows = totals.rows.get();
    long bad = totals.badRows.get();
    if (bad > 0) {
      streams.tell(
          String.format(
              "cat0: %s of %s rows could not be answered, first at %s",
              Numbers.count(bad), Numbers.count(rows), totals.firstError()));
    }
    if (stats) {
      streams.tell(
          String.format(
              Locale.ROOT,
              "{\"queries\":%d,\"load_ms\":%.1f,\"build_ms\":%.1f,\"query_us\":%.3f}",
              rows,
              loadNanos / 1e6,
              buildNanos / 1e6,
              rows == bad ? 0 : totals.solverNanos.get() / 1e3 / (double) (rows - bad)));
    }
    return bad > 0 ? REFUSED : DONE;
  }
}
