package cat0.cli;

import cat0.core.Complex;
import cat0.core.Plane;
import cat0.core.Point;
import java.util.HexFormat;
import java.util.List;

/** Writes the cells of a CSV row, as RFC 4180 has them, straight into bytes. */
final class CsvCells {
  /** A spreadsheet takes a cell that starts with one of these for a formula. */
  private static final String FORMULA_STARTS = "=+-@";

  private CsvCells() {}

  /** Appends text unchanged, in quotes if it needs them. */
  static void text(String cell, Utf8Buffer out) {
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c <= ',' && (c == ',' || c == '"' || c == '\n' || c == '\r')) {
        out.append('"').append(cell.replace("\"", "\"\"")).append('"');
        return;
      }
    }
    out.append(cell);
  }

  /**
   * Appends points with spaces between them. If the first name starts like a formula, that letter
   * gets a percent escape, so the cell stays text and still reads back as the same points.
   */
  static void points(Complex complex, List<Point> points, Utf8Buffer out) {
    Plane plane = complex.plane().orElse(null);
    if (plane != null) {
      out.append('"');
      for (int i = 0; i < points.size(); i++) {
        coordinates(plane, points.get(i), i == 0 ? out : out.append(' '));
      }
      out.append('"');
      return;
    }
    // The text of a named point has no space, comma or quote.
    String first = points.get(0).toString();
    if (FORMULA_STARTS.indexOf(first.charAt(0)) >= 0) {
      out.append('%').append(HexFormat.of().withUpperCase().toHexDigits((byte) first.charAt(0)));
      first = first.substring(1);
    }
    out.append(first);
    for (int i = 1; i < points.size(); i++) {
      out.append(' ').append(points.get(i).toString());
    }
  }

  private static void coordinates(Plane plane, Point point, Utf8Buffer out) {
    if (point.dimension() == 0 && plane.twin(point.vertex()) >= 0) {
      out.append(point.toString());
    } else {
      out.append(plane.x(point)).append(',').append(plane.y(point));
    }
  }
}
