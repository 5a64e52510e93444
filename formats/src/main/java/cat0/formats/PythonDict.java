package cat0.formats;

import cat0.core.InputException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An edge's attributes as NetworkX writes them: {@code {'weight': 2.0, 'color': 'red'}}. */
final class PythonDict {
  /** A number in quotes, or as NumPy and the decimal module print it. */
  private static final Pattern WRAPPED =
      Pattern.compile("(?:[\\w.]+\\()?['\"]?([^'\"()]*)['\"]?\\)?");

  private PythonDict() {}

  /** Returns the text of the length, or else of the weight, or null. A comment may follow. */
  static @Nullable String length(String text) {
    EdgeLength found = new EdgeLength();
    int depth = 0;
    int entry = 1;
    int colon = -1;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\'' || c == '"') {
        i = closingQuote(text, i);
      } else if (c == '{' || c == '[' || c == '(') {
        depth++;
      } else if (depth > 1) {
        depth -= c == '}' || c == ']' || c == ')' ? 1 : 0;
      } else if (c == ':' && colon < 0) {
        colon = i;
      } else if (c == ',' || c == '}') {
        if (colon >= 0) {
          found.offer(text.substring(entry, colon), unwrap(text.substring(colon + 1, i)));
        } else if (!Text.isBlank(text.substring(entry, i))) {
          break;
        }
        if (c == '}') {
          if (!text.substring(i + 1).matches("(?s)[\\s\\h,;]*(#.*)?")) {
            break;
          }
          return found.text();
        }
        entry = i + 1;
        colon = -1;
      }
    }
    throw new InputException(
        Text.quote(text) + " is not a dictionary of attributes such as {'weight': 2.0}");
  }

  private static int closingQuote(String text, int opening) {
    int i = opening + 1;
    while (i < text.length() && text.charAt(i) != text.charAt(opening)) {
      i += text.charAt(i) == '\\' ? 2 : 1;
    }
    return i;
  }

  private static String unwrap(String value) {
    String stripped = Text.strip(value);
    Matcher number = WRAPPED.matcher(stripped);
    return number.matches() ? number.group(1) : stripped;
  }
}
