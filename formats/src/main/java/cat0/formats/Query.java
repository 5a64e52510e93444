package cat0.formats;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file of queries: two points, and whatever else the row holds. It is safe to share
 * between threads. The row is parsed when it is first used, in time linear in its length, so that
 * workers can take that load off the thread that reads.
 */
public final class Query {
  private final QueryColumns columns;
  private final String text;
  private final long line;

  /** Racing threads parse alike, and a record's final fields publish it safely. */
  private @Nullable Parsed parsed;

  private record Parsed(List<String> fields, @Nullable String fault) {}

  Query(QueryColumns columns, String text, long line) {
    this.columns = columns;
    this.text = text;
    this.line = line;
  }

  /** Returns the number, from 1, of the line on which the row starts. */
  public long line() {
    return line;
  }

  /**
   * Returns the row's fields as they were written, one for each column of the header. A short row
   * is padded with empty fields, and what a long row has over stays in its last field.
   */
  public List<String> fields() {
    return parsed().fields;
  }

  /**
   * Returns the first point.
   *
   * @throws InputException if the row is malformed or this is not a point of the complex; the
   *     message gives the line
   */
  public Point from(Complex complex) {
    return point(complex, 0);
  }

  /** Returns the second point, and throws as {@link #from} does. */
  public Point to(Complex complex) {
    return point(complex, 1);
  }

  private Point point(Complex complex, int which) {
    Parsed row = parsed();
    try {
      if (row.fault != null) {
        throw new InputException(row.fault);
      }
      if (columns.points().size() == 2) {
        return complex.point(field(row, which));
      }
      return complex.pointAt(coordinate(row, 2 * which), coordinate(row, 2 * which + 1));
    } catch (InputException e) {
      throw new InputException("line " + line + ": " + e.getMessage(), e);
    }
  }

  private String field(Parsed row, int index) {
    String field = Text.strip(row.fields.get(columns.points().get(index)));
    if (field.isEmpty()) {
      throw new InputException("the column " + columnName(index) + " is empty");
    }
    return field;
  }

  private double coordinate(Parsed row, int index) {
    String field = field(row, index);
    double value = Decimals.value(field);
    if (!Double.isFinite(value)) {
      throw Decimals.notFinite(field, columnName(index));
    }
    if (columns.separator() != Separator.SEMICOLON && Decimals.mayGroupThousands(field, ',')) {
      throw new InputException(Decimals.ambiguous(field));
    }
    return value;
  }

  private String columnName(int index) {
    return Text.strip(columns.header().get(columns.points().get(index)));
  }

  private Parsed parsed() {
    Parsed known = parsed;
    if (known == null) {
      known = parse();
      parsed = known;
    }
    return known;
  }

  private Parsed parse() {
    int width = columns.header().size();
    String shown = text.replace(Decoding.UNDECODED, '\uFFFD');
    List<String> fields = null;
    String fault = null;
    try {
      fields = columns.separator().split(shown);
      Decoding.checked(text);
    } catch (InputException e) {
      fault = e.getMessage();
    }
    if (fields == null) {
      fields = new ArrayList<>(List.of(shown));
    }
    while (fields.size() > width && Text.isBlank(fields.get(fields.size() - 1))) {
      fields.remove(fields.size() - 1);
    }
    // Where other columns come before the points, a gap in them would shift the points.
    if (fault == null
        && fields.size() < width
        && Collections.max(columns.points()) >= columns.points().size()) {
      fault = misfit(fields.size(), width);
    }
    if (fields.size() > width) {
      boolean commas = columns.separator() == Separator.COMMA;
      fault = misfit(fields.size(), width) + (commas ? "; a field with a comma needs quotes" : "");
      List<String> surplus = fields.subList(width - 1, fields.size());
      String joined = String.join(String.valueOf(columns.separator().character), surplus);
      surplus.clear();
      fields.add(joined);
    }
    while (fields.size() < width) {
      fields.add("");
    }
    return new Parsed(Collections.unmodifiableList(fields), fault);
  }

  private static String misfit(int fields, int width) {
    return "the row has " + Text.count(fields, "field") + ", but the header has " + width;
  }
}
