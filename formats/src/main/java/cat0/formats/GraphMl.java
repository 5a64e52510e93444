package cat0.formats;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.internal.Numbers;
import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/** Reads GraphML through JGraphT, and writes it. */
final class GraphMl {
  private static final Pattern PLAIN_DOCTYPE = Pattern.compile("<!DOCTYPE[^\\[<>]*+>");
  private static final Pattern DECLARATION = Pattern.compile("^\\s*+<\\?xml[^>]*+>");
  private static final Pattern KEY = Pattern.compile("(<(?:\\w++:)?key)(\\s[^<>]*+)");
  private static final Pattern KEY_ID = Pattern.compile("\\sid\\s*=\\s*(\"[^\"]*\"|'[^']*')");

  /** The ids that igraph and yEd make up, which their users never see. */
  private static final Pattern MADE_UP_ID = Pattern.compile("n\\d[n\\d:]*+");

  private GraphMl() {}

  static Complex read(Lines lines, Options options) {
    String xml = prepared(lines);
    GraphMlSurvey survey = GraphMlSurvey.of(xml, lines);
    ImportedGraph graph = new ImportedGraph(lines);
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(
        id -> {
          if (!survey.groups.contains(id)) {
            graph.node(id, survey.nodeLines.getOrDefault(id, 1));
            graph.label(
                "drawn",
                id,
                survey.drawnLabels.getOrDefault(id, new StringBuilder()).toString().strip());
          }
        });
    importer.addVertexAttributeConsumer(
        (key, value) -> {
          if (key.getSecond().equals("name")) {
            graph.label("name", key.getFirst(), value.getValue());
          }
        });
    importer.addEdgeConsumer(
        edge ->
            graph.edge(
                edge.getFirst(), edge.getSecond(), survey.edgeLines.getInt(graph.edgeCount())));
    importer.addEdgeAttributeConsumer(
        (key, value) -> graph.edgeAttribute(key.getSecond(), value.getValue()));
    try {
      importer.importInput(new StringReader(xml));
    } catch (ImportException e) {
      throw lines.fileError("this is not valid GraphML: an element stands where it must not");
    }
    boolean madeUp = survey.nodeLines.keySet().stream().allMatch(MADE_UP_ID.asMatchPredicate());
    return madeUp ? graph.build(options, "name", "drawn") : graph.build(options);
  }

  /**
   * Returns the text with no DOCTYPE, the only way to an entity, since JGraphT's XML parser cannot
   * be told to leave entities alone. Lines keep their numbers.
   */
  private static String prepared(Lines lines) {
    String xml = blank(PLAIN_DOCTYPE, blank(DECLARATION, lines.rest()));
    int doctype = xml.indexOf("<!DOCTYPE");
    if (doctype >= 0) {
      throw lines.errorAt(
          Text.lineAt(xml, doctype),
          "a DOCTYPE with entities is refused, since they can load other files");
    }
    int undecoded = xml.indexOf(Decoding.UNDECODED);
    if (undecoded >= 0) {
      throw lines.errorAt(
          Text.lineAt(xml, undecoded),
          Decoding.complaint(xml.substring(xml.lastIndexOf('\n', undecoded) + 1, undecoded + 1)));
    }
    return KEY.matcher(xml)
        .replaceAll(key -> Matcher.quoteReplacement(key.group(1) + completed(key.group(2))));
  }

  private static String blank(Pattern part, String xml) {
    return part.matcher(xml).replaceFirst(found -> found.group().replaceAll("[^\n]", ""));
  }

  /** JGraphT drops a key that leaves out these optional attributes, and fails at a rare type. */
  private static String completed(String attributes) {
    Matcher id = KEY_ID.matcher(attributes);
    return (attributes.matches("(?s).*\\sfor\\s*=.*") ? "" : " for='all'")
        + (attributes.contains("attr.name") || !id.find() ? "" : " attr.name=" + id.group(1))
        + attributes.replace("attr.type", "unread.type");
  }

  static void write(Complex complex, Writer out) throws IOException {
    for (int v = 0; v < complex.vertexCount(); v++) {
      if (complex
          .name(v)
          .chars()
          .anyMatch(c -> c >= 0xFFFE || (c < ' ' && "\t\n\r".indexOf(c) < 0))) {
        throw new InputException(
            "XML cannot spell the name " + Text.quote(complex.name(v)) + "; write .edges instead");
      }
    }
    out.write(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
          <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
          <graph edgedefault="undirected">
        """);
    for (int v = 0; v < complex.vertexCount(); v++) {
      out.write("    <node id=" + id(complex, v) + "/>\n");
    }
    Edges.forEach(
        complex,
        (u, v, length) -> {
          out.write("    <edge source=" + id(complex, u) + " target=" + id(complex, v) + ">");
          out.write("<data key=\"weight\">" + Numbers.format(length) + "</data></edge>\n");
        });
    out.write("  </graph>\n</graphml>\n");
  }

  private static String id(Complex complex, int vertex) {
    StringBuilder id = new StringBuilder("\"");
    complex
        .name(vertex)
        .chars()
        .forEach(
            c ->
                id.append(
                    "&<>\"\t\n\r".indexOf(c) < 0 ? String.valueOf((char) c) : "&#" + c + ";"));
    return id.append('"').toString();
  }
}
