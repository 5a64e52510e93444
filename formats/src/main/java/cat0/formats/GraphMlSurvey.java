package cat0.formats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * A first pass over GraphML. It refuses what JGraphT's importer would pass over in silence, and
 * notes what that does not report: lines, groups, and yEd's labels.
 */
final class GraphMlSurvey extends DefaultHandler {
  final Map<String, Integer> nodeLines = new HashMap<>();
  final IntArrayList edgeLines = new IntArrayList();
  final Map<String, StringBuilder> drawnLabels = new HashMap<>();

  /** The nodes that hold a graph and end no edge. They are not vertices. */
  final Set<String> groups = new HashSet<>();

  private final Lines lines;
  private final Set<String> keys = new HashSet<>();
  private final Map<String, Integer> endLines = new LinkedHashMap<>();
  private final Deque<String> openNodes = new ArrayDeque<>();
  private @Nullable Locator locator;
  private @Nullable StringBuilder openLabel;
  private int depth;
  private int graphs;

  private GraphMlSurvey(Lines lines) {
    this.lines = lines;
  }

  static GraphMlSurvey of(String xml, Lines lines) {
    GraphMlSurvey survey = new GraphMlSurvey(lines);
    try {
      SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
      factory.setNamespaceAware(true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.newSAXParser().parse(new InputSource(new StringReader(xml)), survey);
    } catch (SAXException | IOException e) {
      int line = e instanceof SAXParseException at ? at.getLineNumber() : survey.line();
      throw lines.errorAt(
          Math.max(1, Math.min(line, lines.number())),
          "this is not valid XML: " + Text.oneLine(String.valueOf(e.getMessage()), 200));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML parser cannot refuse a DOCTYPE", e);
    }
    return survey;
  }

  @Override
  public void setDocumentLocator(Locator locator) {
    this.locator = locator;
  }

  private int line() {
    return locator == null ? 1 : locator.getLineNumber();
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
    require(depth > 0 || name.equals("graphml"), "the root element is not <graphml>");
    require(++depth <= Tokens.DEEPEST, "elements are nested past the limit of " + Tokens.DEEPEST);
    switch (name) {
      case "key" -> keys.add(attribute(attributes, name, "id"));
      case "data" -> {
        String key = attribute(attributes, name, "key");
        require(
            keys.contains(key) || !EdgeLength.isName(key), "no <key> above declares these lengths");
      }
      case "graph" -> {
        require(
            depth > 2 || ++graphs == 1, "a second graph starts here, but the file must hold one");
        if (!openNodes.isEmpty()) {
          groups.add(openNodes.element());
        }
      }
      case "node" -> {
        String id = attribute(attributes, name, "id");
        if (nodeLines.put(id, line()) != null) {
          throw lines.errorAt(line(), "two nodes have the id " + Text.quote(id));
        }
        openNodes.push(id);
      }
      case "edge" -> {
        endLines.putIfAbsent(attribute(attributes, name, "source"), line());
        endLines.putIfAbsent(attribute(attributes, name, "target"), line());
        edgeLines.add(line());
      }
      case "NodeLabel" -> {
        if (!openNodes.isEmpty() && !drawnLabels.containsKey(openNodes.element())) {
          openLabel = new StringBuilder();
          drawnLabels.put(openNodes.element(), openLabel);
        }
      }
      case "hyperedge", "locator" -> throw lines.errorAt(line(), "<" + name + "> is not read");
      default -> {}
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (openLabel != null) {
      openLabel.append(text, start, length);
    }
  }

  @Override
  public void endElement(String uri, String name, String qualifiedName) {
    depth--;
    openLabel = null;
    if (name.equals("node")) {
      openNodes.pop();
    }
  }

  @Override
  public void endDocument() {
    groups.removeAll(endLines.keySet());
    endLines.forEach(
        (id, line) -> {
          if (!nodeLines.containsKey(id)) {
            throw lines.errorAt(line, ImportedGraph.noNode(id));
          }
        });
  }

  private String attribute(Attributes attributes, String element, String name) {
    String value = attributes.getValue(name);
    if (value == null) {
      throw lines.errorAt(line(), "<" + element + "> has no " + name);
    }
    return value;
  }

  private void require(boolean holds, String otherwise) {
    if (!holds) {
      throw lines.errorAt(line(), otherwise);
    }
  }
}
