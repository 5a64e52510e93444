package cat0.formats;

import java.util.regex.Pattern;

/** Tells a file's format from its first lines, where its name does not. */
final class FormatGuess {
  private static final int SAMPLE = 100;
  private static final int LONGEST_LOOK = 2_000;
  private static final Pattern COMMENT = Pattern.compile("(?s)(#|//).*|");

  private static final Pattern GRAPHML = Pattern.compile("<(\\?xml|!--|!DOCTYPE|graphml)");
  private static final Pattern MAP = Pattern.compile("(?im)^((height|width)\\h+\\S+\\n){2}map$");
  private static final Pattern DOT =
      Pattern.compile(
          "(?is)(/\\*.*\\*/\\s*)?(strict\\s+)?(di)?graph(\\s*\"[^\"]*\"|\\s+[^\\s{]+)?\\s*\\{(?!['}])");
  private static final Pattern GML = Pattern.compile("(?im)^graph\\s*\\[");
  private static final Pattern WKT =
      Pattern.compile("(?i)(POLYGON|LINESTRING|POINT)\\s*[ZM]*\\s*(\\([\\s(]*[-+.\\d]+\\h|EMPTY$)");
  private static final Pattern OFF =
      Pattern.compile("(?m)^(ST)?C?N?4?n?OFF(\\n\\d+\\h+\\d|(\\h+\\d+){3}$|\\d+\\h+\\d+\\h+0$)");
  private static final Pattern OBJ = Pattern.compile("(?im)^v(\\h+[-+.,\\de]+){3}");

  private FormatGuess() {}

  static Format of(Lines lines) {

    StringBuilder start = new StringBuilder();
    boolean graph6 = true;
    String line;
    for (int i = 0;
        i < SAMPLE && start.length() < LONGEST_LOOK && (line = lines.peek(i)) != null;
        i++) {
      String text = Text.strip(line);
      if (text.equals(EdgeListReader.ESCAPED)) {
        return Format.EDGES;
      }
      if (!COMMENT.matcher(text).matches()) {
        graph6 &= start.isEmpty() ? Graph6.matches(text) : Text.words(text).size() == 1;
        start.append(text, 0, Math.min(text.length(), LONGEST_LOOK)).append('\n');
      }
    }
    if (start.isEmpty()) {
      return Format.EDGES;
    } else if (GRAPHML.matcher(start).lookingAt()) {
      return Format.GRAPHML;
    } else if (MAP.matcher(start).find()) {
      return Format.MAP;
    } else if (DOT.matcher(start).lookingAt()) {
      return Format.DOT;
    } else if (GML.matcher(start).find()) {
      return Format.GML;
    } else if (WKT.matcher(start).find()) {
      return Format.WKT;
    } else if (OFF.matcher(start).find()) {
      return Format.OFF;
    } else if (OBJ.matcher(start).find()) {
      return Format.OBJ;
    }
    return graph6 ? Format.GRAPH6 : Format.EDGES;
  }
}
