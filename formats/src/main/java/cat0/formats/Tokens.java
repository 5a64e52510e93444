package cat0.formats;

import cat0.core.InputException;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.BufferedReader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.EventDrivenImporter;

/**
 * Copies GML or DOT for JGraphT's parser, with each name and number replaced by its index in a
 * table. JGraphT's lexers misread exponents and some escapes and letters, and its events carry no
 * lines; with indices the text comes back as it was written, with its line.
 */
final class Tokens {
  /** JGraphT's parsers recurse, so deeper brackets are refused before they see them. */
  static final int DEEPEST = 50;

  private static final Pattern LINE_IN_MESSAGE = Pattern.compile("line (\\d+):");

  private final Lines lines;
  private final String text;
  private final StringBuilder copy = new StringBuilder();
  private final List<String> values = new ArrayList<>();
  private final IntArrayList valueLines = new IntArrayList();
  private int position;
  private int line = 1;
  private int depth;

  Tokens(Lines lines) {
    this.lines = lines;
    this.text = lines.rest();
  }

  /** Moves past spaces and comments of all three kinds, and tells whether any text is left. */
  boolean hasNext() {
    while (position < text.length()) {
      if (Text.isSpace(peek())) {
        moveTo(position + 1);
      } else if (peek() == '#' || startsWith("//")) {
        moveTo(text.indexOf('\n', position));
      } else if (startsWith("/*")) {
        int end = text.indexOf("*/", position + 2);
        if (end < 0) {
          throw error("a comment is not closed");
        }
        moveTo(end + 2);
      } else {
        return true;
      }
    }
    return false;
  }

  char peek() {
    return text.charAt(position);
  }

  boolean startsWith(String prefix) {
    return text.startsWith(prefix, position);
  }

  /** Takes the text that a pattern matches here, which is empty if it does not. */
  String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(position, text.length());
    return take(matcher.lookingAt() ? matcher.end() - position : 0);
  }

  String take(int length) {
    int start = position;
    moveTo(start + length);
    return text.substring(start, position);
  }

  /** Takes a quoted text, and returns it without its quotes. Angle brackets nest. */
  String takeQuoted(char closing, boolean backslashEscapes) {
    int open = 1;
    for (int i = position + 1; i < text.length(); i++) {
      char c = text.charAt(i);
      open += c == closing ? -1 : c == peek() ? 1 : 0;
      if (open == 0) {
        String quoted = take(i + 1 - position);
        return quoted.substring(1, quoted.length() - 1);
      }
      i += backslashEscapes && c == '\\' ? 1 : 0;
    }
    throw error("the " + peek() + " here is not closed");
  }

  private void moveTo(int end) {
    for (; position < end; position++) {
      if (text.charAt(position) == '\n') {
        line++;
        copy.append('\n');
      }
    }
  }

  /** Copies syntax, and keeps count of the brackets. */
  void emit(String syntax) {
    depth += "[{".contains(syntax) ? 1 : "]}".contains(syntax) ? -1 : 0;
    if (depth > DEEPEST) {
      throw error("brackets are nested past the limit of " + DEEPEST);
    }
    if (depth < 0) {
      throw error("the " + syntax + " here closes nothing");
    }
    copy.append(' ').append(syntax);
  }

  /** Copies a name or a number as its index. */
  void emitValue(String value, int startLine) {
    copy.append(' ').append(values.size());
    values.add(value);
    valueLines.add(startLine);
  }

  int depth() {
    return depth;
  }

  int line() {
    return line;
  }

  String value(int index) {
    return values.get(index);
  }

  int lineOf(int index) {
    return valueLines.getInt(index);
  }

  InputException error(String message) {
    return lines.errorAt(line, message);
  }

  /** Runs a parser over the copy. */
  void parse(EventDrivenImporter<?, ?> importer, String format) {
    if (depth > 0) {
      throw lines.error("the file ends before its brackets are closed");
    }
    StringReader unread = new StringReader(copy.toString());
    try {
      importer.importInput(unread);
    } catch (RuntimeException e) {
      // After a syntax error JGraphT's listener may fail in its turn, and lose the message.
      Matcher where = LINE_IN_MESSAGE.matcher(String.valueOf(e.getMessage()));
      long at =
          Math.min(
              lines.number(), where.find() ? Long.parseLong(where.group(1)) : lineReached(unread));
      String shown = text.lines().skip(Math.max(0, at - 1)).findFirst().orElse("");
      throw lines.errorAt(at, Text.quote(Text.strip(shown)) + " is not valid " + format);
    }
  }

  private long lineReached(StringReader unread) {
    return Math.max(1, line - new BufferedReader(unread).lines().count());
  }
}
