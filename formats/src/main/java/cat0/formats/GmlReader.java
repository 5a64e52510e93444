package cat0.formats;

import cat0.core.Complex;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.gml.GmlEventDrivenImporter;

/** Reads GML through JGraphT. Nodes are named by their labels, as in NetworkX. */
final class GmlReader {
  private static final Pattern WORD = Pattern.compile("[^\\s\\h\\[\\]\"#]++");
  private static final Set<String> USED =
      Set.of(
          "graph", "node", "edge", "id", "label", "name", "source", "target", "length", "weight",
          "value");

  private final Lines lines;
  private final Tokens tokens;
  private final ImportedGraph graph;

  /** The keys of the node or edge that is open, to catch one that JGraphT would drop. */
  private final Set<String> itemKeys = new HashSet<>();

  private String item = "";
  private int itemLine;
  private boolean sawGraph;

  private GmlReader(Lines lines) {
    this.lines = lines;
    this.tokens = new Tokens(lines);
    this.graph = new ImportedGraph(lines);
  }

  static Complex read(Lines lines, Options options) {
    GmlReader reader = new GmlReader(lines);
    reader.copy();
    reader.parse();
    return reader.graph.build(options, "label", "name");
  }

  private void copy() {
    while (tokens.hasNext()) {
      if (tokens.peek() == ']') {
        tokens.emit(tokens.take(1));
        closeItem();
      } else {
        copyPair();
      }
    }
  }

  private void copyPair() {
    String word = tokens.take(WORD);
    if (word.isEmpty() || !(Character.isLetter(word.charAt(0)) || word.charAt(0) == '_')) {
      String found = word.isEmpty() ? tokens.take(1) : word;
      throw tokens.error("GML needs a key, such as node or id, in place of " + Text.quote(found));
    }
    if (!tokens.hasNext() || tokens.peek() == ']') {
      throw tokens.error("the key " + Text.quote(word) + " has no value");
    }
    String key = word.toLowerCase(Locale.ROOT);
    boolean used = USED.contains(key) && !(tokens.depth() == 2 && tokens.peek() == '[');
    int line = tokens.line();
    tokens.emit(used ? key : "other");
    if (tokens.peek() == '[') {
      if (tokens.depth() == 2 && item.equals("edge") && EdgeLength.isName(key)) {
        throw tokens.error("the " + key + " is a list, not a number");
      }
      openList(key);
      tokens.emit(tokens.take(1));
      return;
    }
    if (used && tokens.depth() == 2 && !itemKeys.add(key) && !item.isEmpty()) {
      throw tokens.error("the " + item + " has the key " + key + " twice");
    }
    tokens.emitValue(
        tokens.peek() == '"' ? tokens.takeQuoted('"', false) : tokens.take(WORD), line);
  }

  private void openList(String key) {
    boolean isItem = key.equals("node") || key.equals("edge");
    if (tokens.depth() == 0 && key.equals("graph")) {
      if (sawGraph) {
        throw tokens.error("a second graph starts here, but a GML file must hold one");
      }
      sawGraph = true;
    } else if (tokens.depth() == 1) {
      item = isItem ? key : "";
      itemLine = tokens.line();
      itemKeys.clear();
    } else if (isItem && (tokens.depth() == 0 || !item.isEmpty())) {
      throw tokens.error(
          "this " + key + " does not stand directly in the graph; check the brackets");
    }
  }

  private void closeItem() {
    if (tokens.depth() != 1) {
      return;
    }
    if (item.equals("node") && !itemKeys.contains("id")) {
      throw lines.errorAt(itemLine, "the node has no id");
    }
    if (item.equals("edge") && !(itemKeys.contains("source") && itemKeys.contains("target"))) {
      throw lines.errorAt(itemLine, "the edge needs a source and a target");
    }
  }

  private void parse() {
    GmlEventDrivenImporter importer = new GmlEventDrivenImporter();
    IntArrayList repeated = new IntArrayList();
    importer.addVertexConsumer(
        id -> {
          if (!graph.node(tokens.value(id), tokens.lineOf(id))) {
            repeated.add((int) id);
          }
        });
    importer.addVertexAttributeConsumer(
        (key, value) -> {
          if (!key.getSecond().equals("other")) {
            graph.label(key.getSecond(), tokens.value(key.getFirst()), unescaped(value(value)));
          }
        });
    importer.addEdgeConsumer(
        edge ->
            graph.edge(
                tokens.value(edge.getFirst()),
                tokens.value(edge.getSecond()),
                tokens.lineOf(edge.getFirst())));
    importer.addEdgeAttributeConsumer(
        (key, value) -> {
          // Many programs call the weight "value".
          if (!key.getSecond().equals("other")
              && !(key.getSecond().equals("value") && key.getFirst().getThird() != null)) {
            graph.edgeAttribute(key.getSecond().replace("value", "weight"), value(value));
          }
        });
    tokens.parse(importer, "GML");
    if (!repeated.isEmpty()) {
      int id = repeated.getInt(0);
      throw lines.errorAt(
          tokens.lineOf(id), "two nodes have the id " + Text.quote(tokens.value(id)));
    }
  }

  private String value(Attribute index) {
    return tokens.value((int) Double.parseDouble(index.getValue()));
  }

  private static String unescaped(String label) {
    try {
      return StringEscapeUtils.unescapeHtml4(label);
    } catch (IllegalArgumentException noSuchCharacter) {
      return label;
    }
  }
}
