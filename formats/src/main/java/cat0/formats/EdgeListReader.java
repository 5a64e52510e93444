package cat0.formats;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.NotCat0Exception;
import cat0.core.NotCat0Exception.Reason;
import cat0.formats.EdgeLayout.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads {@code .edges}. A line that looks like a title or a header is held back, and is data after
 * all if the rest of the file uses a name in it. So no edge of a connected space is ever dropped.
 */
final class EdgeListReader {
  /** The comment which says that names have percent escapes, and that nothing is to be guessed. */
  static final String ESCAPED = "# cat0: percent-encoded names";

  private final Lines lines;
  private final Assembly assembly;
  private final Decimals decimals;
  private final List<Held> held = new ArrayList<>();
  private final Set<String> unusedHeldNames = new HashSet<>();
  private boolean escaped;
  private @Nullable Row firstRow;
  private long firstLine;

  private record Held(String text, long line, List<String> names, @Nullable Row row) {}

  private EdgeListReader(Lines lines, Options options) {
    this.lines = lines;
    this.assembly = new Assembly(lines, options);
    this.decimals = new Decimals(lines);
  }

  static Complex read(Lines lines, Options options) {
    return new EdgeListReader(lines, options).read();
  }

  private Complex read() {
    skipComments();
    EdgeLayoutGuess guess = escaped ? EdgeLayoutGuess.NONE : EdgeLayoutGuess.of(lines);
    holdPreamble(guess);
    EdgeLayout layout = guess.layout();
    if (layout.separator() == Separator.SEMICOLON) {
      decimals.expectCommas();
    }
    for (String line = lines.next(); line != null; line = lines.next()) {
      add(layout, line, lines.number());
    }
    settleHeldLines(guess);
    decimals.requireUnambiguous();
    refuseCounts();
    try {
      return assembly.build();
    } catch (NotCat0Exception refusal) {
      throw withHint(refusal);
    }
  }

  private void skipComments() {
    for (String line; (line = lines.peek(0)) != null; lines.next()) {
      String text = Text.strip(line);
      if (!text.isEmpty() && !text.startsWith("#")) {
        return;
      }
      escaped |= String.join(" ", Text.words(text)).equalsIgnoreCase(ESCAPED);
    }
  }

  private void holdPreamble(EdgeLayoutGuess guess) {
    EdgeLayout plain = EdgeLayout.plain(guess.layout().separator());
    for (int i = 0; i < guess.preamble(); i++) {
      String line = Objects.requireNonNull(lines.next());
      List<String> names = firstNames(plain, line);
      held.add(new Held(line, lines.number(), names, EdgeLayoutGuess.wellFormed(plain, line)));
      unusedHeldNames.addAll(names);
    }
  }

  private void settleHeldLines(EdgeLayoutGuess guess) {
    EdgeLayout plain = EdgeLayout.plain(guess.layout().separator());
    List<Held> used =
        held.stream().filter(line -> !unusedHeldNames.containsAll(line.names)).toList();
    if (!guess.hasHeader()) {
      // These lines are all malformed, so taking one as data reports its fault.
      (assembly.vertexCount() == 0 ? held : used).forEach(line -> add(plain, line.text, line.line));
      return;
    }
    Held header = held.get(held.size() - 1);
    List<Held> edges =
        used.stream().filter(line -> line.row != null && line.row.to() != null).toList();
    // A table's first row is a header by custom, and an edge list's is not.
    boolean customary =
        held.size() == 1
            && !plain.separator().isSpaces()
            && !EdgeLayout.areShortNames(plain.keys(header.text));
    if (header.row != null && !customary && (assembly.vertexCount() == 0 || !edges.isEmpty())) {
      held.forEach(line -> add(plain, line.text, line.line));
    } else if (!edges.isEmpty()) {
      throw lines.errorAt(
          edges.get(0).line,
          "this may be an edge, or a title or a header; put # before it, or else move it to the"
              + " end");
    }
  }

  /** Returns what would be the line's two names, at this separator or at any other. */
  private static List<String> firstNames(EdgeLayout layout, String line) {
    List<String> names = new ArrayList<>();
    Text.words(line.replaceAll("#.*|[,;|\"]", " ")).stream().limit(2).forEach(names::add);
    try {
      layout.fields(line).stream().limit(2).forEach(names::add);
    } catch (InputException malformed) {
      // Its words must do.
    }
    return names;
  }

  private void add(EdgeLayout layout, String text, long line) {
    try {
      Row row = layout.row(text);
      if (row == null) {
        return;
      }
      if (firstRow == null) {
        firstRow = row;
        firstLine = line;
      }
      int from = vertex(row.from());
      if (row.to() != null) {
        assembly.edge(from, vertex(row.to()), assembly.length(row.length(), decimals, line), line);
      }
    } catch (InputException e) {
      boolean header =
          assembly.edgeCount() == 0
              && text.chars().noneMatch(Character::isDigit)
              && layout.mayBeHeader(text);
      throw lines.errorAt(
          line,
          e.getMessage() + (header ? "; a header must call its columns from, to and length" : ""));
    }
  }

  private int vertex(String field) {
    String name = Decoding.checked(field);
    if (!unusedHeldNames.isEmpty()) {
      unusedHeldNames.remove(name);
    }
    return assembly.vertex(escaped ? Text.percentDecode(name) : name);
  }

  /** Refuses a first line that gives the numbers of vertices and edges, and would pass for one. */
  private void refuseCounts() {
    long edges = assembly.edgeCount() - 1;
    if (!escaped
        && firstRow != null
        && firstRow.length() == null
        && Long.toString(edges).equals(firstRow.to())
        && edges > assembly.vertexCount()) {
      double others = assembly.vertexCount() - Decimals.value(firstRow.from());
      if (others >= 0 && others <= 2) {
        throw lines.errorAt(
            firstLine,
            "this may be an edge, or the numbers of vertices and edges; put # before it, or move"
                + " it down if it is an edge");
      }
    }
  }

  /** A title of one or two words reads as a part of its own. */
  private NotCat0Exception withHint(NotCat0Exception refusal) {
    if (refusal.reason() != Reason.DISCONNECTED
        || firstRow == null
        || firstRow.length() != null
        || Parts.around(refusal.skeleton(), 0).cardinality() > 2) {
      return refusal;
    }
    String hint = "; if line " + firstLine + " is a title or a header, put # before it";
    return Refusals.reworded(refusal, refusal.getMessage() + hint);
  }
}
