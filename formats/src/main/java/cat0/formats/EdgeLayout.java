package cat0.formats;

import cat0.core.InputException;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How the lines of an edge list are cut into fields, and which fields hold what.
 *
 * @param length the column of the length, or -1
 * @param width the most fields in a line
 */
record EdgeLayout(Separator separator, int from, int to, int length, int width) {
  private static final List<String> ENDS =
      List.of(
          "source target",
          "from to",
          "src dst",
          "src dest",
          "source destination",
          "start end",
          "origin destination",
          "node1 node2",
          "vertex1 vertex2",
          "nodea nodeb",
          "tail head",
          "fromnode tonode",
          "fromnodeid tonodeid",
          "sourceid targetid",
          "u v",
          "v1 v2",
          "id1 id2",
          "i j");

  private static final List<String> LENGTHS =
      List.of("length", "weight", "distance", "dist", "len", "cost");
  private static final Set<String> NOT_LENGTHS =
      Set.of(
          "", "id", "key", "index", "label", "name", "type", "kind", "color", "colour", "note",
          "notes", "comment", "timeset");

  /** A line's content. A line that names one vertex has no {@code to}. */
  record Row(String from, @Nullable String to, @Nullable String length) {}

  static EdgeLayout plain(Separator separator) {
    return new EdgeLayout(separator, 0, 1, 2, 3);
  }

  /** Returns the layout that a line of this plain layout gives as a header, or null. */
  @Nullable EdgeLayout under(String header) {
    List<String> keys = keys(header);
    int[] ends = ends(keys);
    if (ends.length == 0) {
      return null;
    }
    int lengthColumn =
        LENGTHS.stream().mapToInt(keys::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
    // With no column of lengths, one of an unknown name may hold them and must not be dropped.
    if (lengthColumn < 0 && keys.stream().filter(key -> !NOT_LENGTHS.contains(key)).count() > 2) {
      return null;
    }
    return keys.size() == 2
        ? this
        : new EdgeLayout(separator, ends[0], ends[1], lengthColumn, keys.size());
  }

  /** Tells whether a line that is no edge may name columns, so that it cannot pass for a title. */
  boolean mayBeHeader(String line) {
    List<String> keys = keys(line);
    return separator.isSpaces() ? keys.size() == 3 && ends(keys).length > 0 : keys.size() >= 3;
  }

  /** Returns a line's fields as names of columns, or none if it cannot be cut. */
  List<String> keys(String line) {
    try {
      return fields(line).stream().map(Text::key).toList();
    } catch (InputException malformed) {
      return List.of();
    }
  }

  /** Tells whether columns have names such as u and v, which may as well be vertices. */
  static boolean areShortNames(List<String> keys) {
    return keys.stream().allMatch(key -> key.length() <= 2);
  }

  /** Returns the columns of an edge's two ends, or none if the names are not there. */
  private int[] ends(List<String> keys) {
    if (keys.size() == 2 && separator.isSpaces() && areShortNames(keys)) {
      return new int[0];
    }
    for (String pair : ENDS) {
      int[] ends = Text.words(pair).stream().mapToInt(keys::indexOf).toArray();
      if (ends[0] >= 0 && ends[1] >= 0) {
        return ends;
      }
    }
    return new int[0];
  }

  /** Returns a line's content, or null if it has none. */
  @Nullable Row row(String line) {
    List<String> fields = fields(line);
    if (fields.isEmpty()) {
      return null;
    }
    if (fields.size() > width) {
      throw new InputException(
          Text.quote(line)
              + " has "
              + fields.size()
              + " fields, where at most "
              + width
              + " are expected; an edge is two names and perhaps a length");
    }
    String first = field(fields, from);
    String second = field(fields, to);
    String third = field(fields, length);
    if (first == null || (second == null && third != null)) {
      throw new InputException(Text.quote(line) + " lacks the name of a vertex");
    }
    return new Row(
        first, second, third != null && third.startsWith("{") ? PythonDict.length(third) : third);
  }

  private static @Nullable String field(List<String> fields, int column) {
    return column < 0 || column >= fields.size() || fields.get(column).isEmpty()
        ? null
        : fields.get(column);
  }

  /** Cuts a line up to its comment. A dictionary after two names is one field. */
  List<String> fields(String line) {
    int comment = unquoted(line, '#', 0);
    int end = comment < 0 ? line.length() : comment;
    int brace = line.lastIndexOf('{', end) < 0 ? -1 : unquoted(line, '{', 0);
    for (int tries = 0; brace >= 0 && brace < end && tries < 8; tries++) {
      char before = brace == 0 ? '{' : line.charAt(brace - 1);
      if (before == separator.character || Text.isSpace(before)) {
        List<String> names = split(line.substring(0, brace));
        if (names.size() == 2) {
          names.add(line.substring(brace));
          return names;
        }
      }
      brace = unquoted(line, '{', brace + 1);
    }
    List<String> fields = split(line.substring(0, end));
    if (fields.size() == 1
        && comment > 0
        && line.startsWith(fields.get(0), comment - fields.get(0).length())
        && split(line.replace('"', '\'')).size() > 1) {
      throw new InputException(
          Text.quote(line) + " seems to have a name with # in it, but # starts a comment");
    }
    return fields;
  }

  private List<String> split(String text) {
    List<String> fields = separator.split(text);
    if (!separator.isSpaces()) {
      fields.replaceAll(Text::strip);
      while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
        fields.remove(fields.size() - 1);
      }
    }
    return fields;
  }

  /** Finds a character outside quotes, from an index that is outside them. */
  private int unquoted(String line, char wanted, int start) {
    int first = line.indexOf(wanted, start);
    if (first < 0 || separator == Separator.SPACES) {
      return first;
    }
    boolean quoted = false;
    for (int i = start; i < line.length(); i++) {
      quoted ^= line.charAt(i) == '"';
      if (!quoted && line.charAt(i) == wanted) {
        return i;
      }
    }
    return -1;
  }
}
