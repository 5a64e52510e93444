package cat0.cli;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;
import cat0.formats.Query;
import cat0.query.Geodesic;
import cat0.query.Geodesics;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Answers chunks of query rows. It reads all points of a chunk, solves all, and prints all, so that
 * the solver's time is known from two looks at the clock.
 */
final class BatchWorker implements Pipeline.Worker<List<Query>> {
  /** What all workers have done so far. */
  static final class Totals {
    final AtomicLong rows = new AtomicLong();
    final AtomicLong badRows = new AtomicLong();
    final AtomicLong solverNanos = new AtomicLong();
    private long firstBadLine = Long.MAX_VALUE;
    private String firstError = "";

    private synchronized void addBadRow(long line, String error) {
      badRows.incrementAndGet();
      if (line < firstBadLine) {
        firstBadLine = line;
        firstError = error;
      }
    }

    synchronized String firstError() {
      return firstError;
    }
  }

  /** One row on its way through; it has its points or else an error. */
  private static final class Row {
    @Nullable Point from;
    @Nullable Point to;
    @Nullable String error;
    double length;
    List<Point> path = List.of();
  }

  private final Geodesics geodesics;
  private final Complex complex;
  private final boolean paths;
  private final Totals totals;

  BatchWorker(Geodesics geodesics, boolean paths, Totals totals) {
    this.geodesics = geodesics;
    this.complex = geodesics.complex();
    this.paths = paths;
    this.totals = totals;
  }

  /** Returns the names of the columns that follow the input's. */
  static List<String> addedColumns(boolean paths) {
    return paths ? List.of("length", "path", "error") : List.of("length", "error");
  }

  @Override
  public void process(List<Query> queries, Utf8Buffer out) {
    Row[] rows = new Row[queries.size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = read(queries.get(i));
    }
    long start = System.nanoTime();
    for (int i = 0; i < rows.length; i++) {
      solve(queries.get(i), rows[i]);
    }
    totals.solverNanos.addAndGet(System.nanoTime() - start);
    for (int i = 0; i < rows.length; i++) {
      print(queries.get(i), rows[i], out);
    }
    totals.rows.addAndGet(rows.length);
  }

  private Row read(Query query) {
    Row row = new Row();
    try {
      row.from = query.from(complex);
      row.to = query.to(complex);
    } catch (InputException e) {
      row.error = e.getMessage();
    }
    return row;
  }

  private void solve(Query query, Row row) {
    if (row.from == null || row.to == null) {
      return;
    }
    try {
      if (paths) {
        Geodesic geodesic = geodesics.between(row.from, row.to);
        row.length = geodesic.length();
        row.path = geodesic.points();
      } else {
        row.length = geodesics.distance(row.from, row.to);
      }
    } catch (InputException e) {
      row.error = "line " + query.line() + ": " + e.getMessage();
    }
  }

  private void print(Query query, Row row, Utf8Buffer out) {
    List<String> fields = query.fields();
    for (int i = 0; i < fields.size(); i++) {
      CsvCells.text(fields.get(i), out);
      out.append(',');
    }
    if (row.error != null) {
      totals.addBadRow(query.line(), row.error);
      CsvCells.text(row.error, out.append(paths ? ",," : ","));
    } else if (paths) {
      CsvCells.points(complex, row.path, out.append(row.length).append(','));
      out.append(',');
    } else {
      out.append(row.length).append(',');
    }
    out.append('\n');
  }
}
