package cat0.formats;

import java.util.regex.Pattern;

/** Tells a file's format from its first lines, where its name does not. */
final class FormatGuess {
  private static final int SAMPLE = 100;
  private static final int LONGEST_LOOK = 2_000;
  private static final Pattern COMMENT = Pattern.compile("(?s)(#|//).*|");

  private static final Pattern GRAPHML = Pattern.compile("<(\\?xml|!--|!DOCTYPE|graphml)");
  private static final Pattern MAP =
      Pattern.compile("(?i)(type\\s+\\S+\\s+)?((height|width)\\s+\\S+\\s+){2}map\\s");
  private static final Pattern DOT =
      Pattern.compile(
          "(?is)(/\\*.*\\*/\\s*)?(strict\\s+)?(di)?graph(\\s*\"[^\"]*\"|\\s+[^\\s{]+)?\\s*\\{");
  private static final Pattern GML = Pattern.compile("(?im)^graph\\s*\\[");
  private static final Pattern WKT =
      Pattern.compile(
          "(?i)(SRID=\\d+;\\s*)?(MULTI)?(POLYGON|LINESTRING|POINT|GEOMETRYCOLLECTION)\\s*[ZM]*\\s*(\\(|EMPTY)");
  private static final Pattern OFF = Pattern.compile("(ST)?C?N?4?n?OFF(\\n|(\\s+\\d+){3}\\s)");
  private static final Pattern OBJ = Pattern.compile("(?m)^v(\\h+[-+.,\\deE]+){3}");

  private FormatGuess() {}

  static Format of(Lines lines) {
    for (String line; (line = lines.peek(0)) != null && Text.isBlank(line); ) {
      lines.next();
    }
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
        graph6 &= Graph6.matches(text);
        start.append(text, 0, Math.min(text.length(), LONGEST_LOOK)).append('\n');
      }
    }
    if (start.isEmpty()) {
      return Format.EDGES;
    } else if (GRAPHML.matcher(start).lookingAt()) {
      return Format.GRAPHML;
    } else if (MAP.matcher(start).lookingAt()) {
      return Format.MAP;
    } else if (DOT.matcher(start).lookingAt()) {
      return Format.DOT;
    } else if (GML.matcher(start).find()) {
      return Format.GML;
    } else if (WKT.matcher(start).lookingAt()) {
      return Format.WKT;
    } else if (OFF.matcher(start).lookingAt()) {
      return Format.OFF;
    } else if (OBJ.matcher(start).find()) {
      return Format.OBJ;
    }
    return graph6 ? Format.GRAPH6 : Format.EDGES;
  }
}
