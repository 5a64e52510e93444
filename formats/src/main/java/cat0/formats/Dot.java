package cat0.formats;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.internal.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.dot.DOTEventDrivenImporter;

/** Reads Graphviz's DOT through JGraphT, and writes it. */
final class Dot {
  private static final Set<String> KEYWORDS =
      Set.of("strict", "graph", "digraph", "node", "edge", "subgraph");
  private static final Pattern SYNTAX = Pattern.compile("--|->|[{}\\[\\];,:=]");

  /** A name or a number, with the exponents that programs write though DOT has none. */
  private static final Pattern WORD =
      Pattern.compile("[-+]?[.\\d]++[eE][-+]\\d++|[-+]?[\\w.\\x{A1}-\\x{10FFFF}&&\\H]++");

  private static final Pattern ESCAPE = Pattern.compile("(?s)\\\\.");

  private Dot() {}

  /**
   * Each mention of a node has its own index, and so is a new node to JGraphT. That matters: it
   * leaves out of <code>{a b} -- c</code> the nodes that it has met before.
   */
  static Complex read(Lines lines, Options options) {
    Tokens tokens = new Tokens(lines);
    copy(tokens);
    ImportedGraph graph = new ImportedGraph(lines);
    DOTEventDrivenImporter importer = new DOTEventDrivenImporter();
    importer.addVertexConsumer(id -> graph.node(tokens.value(index(id)), tokens.lineOf(index(id))));
    // igraph numbers the nodes, and gives their names as an attribute.
    importer.addVertexAttributeConsumer(
        (key, value) -> {
          String id = tokens.value(index(key.getFirst()));
          if (value != null && key.getSecond().equals("name") && id.matches("\\d+")) {
            graph.label("name", id, tokens.value(index(value.getValue())));
          }
        });
    importer.addEdgeConsumer(
        edge -> {
          int to = index(edge.getSecond());
          graph.edge(tokens.value(index(edge.getFirst())), tokens.value(to), tokens.lineOf(to));
        });
    importer.addEdgeAttributeConsumer(
        (key, value) -> {
          if (value != null) {
            graph.edgeAttribute(key.getSecond(), tokens.value(index(value.getValue())));
          }
        });
    tokens.parse(importer, "DOT");
    return graph.build(options, "name");
  }

  /** While it reports a syntax error, JGraphT may still send a node with an empty id. */
  private static int index(String id) {
    return id.isEmpty() ? 0 : Integer.parseInt(id);
  }

  private static void copy(Tokens tokens) {
    boolean closed = false;
    while (tokens.hasNext()) {
      String syntax = tokens.take(SYNTAX);
      if (closed && !syntax.equals(";")) {
        throw tokens.error("text follows the end of the graph, but a DOT file must hold one graph");
      }
      if (syntax.isEmpty()) {
        copyWord(tokens);
      } else if (!closed) {
        tokens.emit(syntax);
        closed = syntax.equals("}") && tokens.depth() == 0;
      }
    }
  }

  private static void copyWord(Tokens tokens) {
    int line = tokens.line();
    String word;
    if (tokens.peek() == '"') {
      word = quoted(tokens);
    } else if (tokens.peek() == '<') {
      word = tokens.takeQuoted('>', false);
    } else {
      word = tokens.take(WORD);
      if (word.isEmpty()) {
        throw tokens.error(Text.quote(tokens.take(1)) + " cannot stand outside quotes in DOT");
      }
      if (KEYWORDS.contains(word.toLowerCase(Locale.ROOT))) {
        tokens.emit(word);
        return;
      }
      // Graphviz would read the name a-1 as the two nodes a and -1.
      if (tokens.startsWith("-") && !tokens.startsWith("--") && !tokens.startsWith("->")) {
        throw tokens.error("a name with a hyphen, as after " + Text.quote(word) + ", needs quotes");
      }
    }
    if (tokens.hasNext() && tokens.peek() == '=') {
      tokens.emit(EdgeLength.isName(word) || word.equals("name") ? Text.key(word) : "other");
    } else {
      tokens.emitValue(word, line);
    }
  }

  /** Takes quoted texts that are joined by +. Only a quote and a line break have escapes. */
  private static String quoted(Tokens tokens) {
    StringBuilder text = new StringBuilder(tokens.takeQuoted('"', true));
    while (tokens.hasNext() && tokens.peek() == '+') {
      tokens.take(1);
      if (!tokens.hasNext() || tokens.peek() != '"') {
        throw tokens.error("+ must stand between quoted texts");
      }
      text.append(tokens.takeQuoted('"', true));
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                switch (escape.group().charAt(1)) {
                  case '"' -> "\"";
                  case '\n' -> "";
                  default -> Matcher.quoteReplacement(escape.group());
                });
  }

  static void write(Complex complex, Writer out) throws IOException {
    for (int v = 0; v < complex.vertexCount(); v++) {
      if (!canSpell(complex.name(v))) {
        throw new InputException(
            "DOT cannot spell the name " + Text.quote(complex.name(v)) + "; write .edges instead");
      }
    }
    out.write("graph {\n");
    for (int v = 0; v < complex.vertexCount(); v++) {
      out.write("  " + id(complex, v) + ";\n");
    }
    Edges.forEach(
        complex,
        (u, v, length) ->
            out.write(
                "  "
                    + id(complex, u)
                    + " -- "
                    + id(complex, v)
                    + " [weight=\""
                    + Numbers.format(length)
                    + "\"];\n"));
    out.write("}\n");
  }

  /** A backslash has no escape, so an odd one cannot come last or before a quote. */
  private static boolean canSpell(String name) {
    boolean odd = false;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if ((odd && c == '"') || Character.isISOControl(c) || c == Decoding.UNDECODED) {
        return false;
      }
      odd = c == '\\' && !odd;
    }
    return !odd;
  }

  private static String id(Complex complex, int vertex) {
    return '"' + complex.name(vertex).replace("\"", "\\\"") + '"';
  }
}
