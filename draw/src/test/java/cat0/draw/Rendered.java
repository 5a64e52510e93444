package cat0.draw;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** An SVG element read back by the JDK's XML parser, to test what a reader would see. */
record Rendered(Element element) {
  private static final Pattern COMMAND = Pattern.compile("([Mlhvz])(-?\\d+)? ?(-?\\d+)?");

  static Rendered of(String svg) {
    try {
      var parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
      return new Rendered(
          parser.parse(new ByteArrayInputStream(svg.getBytes(UTF_8))).getDocumentElement());
    } catch (ParserConfigurationException | SAXException | IOException e) {
      throw new AssertionError(e);
    }
  }

  List<Rendered> all(String tag) {
    NodeList nodes = element.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength())
        .mapToObj(i -> new Rendered((Element) nodes.item(i)))
        .toList();
  }

  List<Rendered> all(String tag, String role) {
    return all(tag).stream()
        .filter(part -> part.element.getAttribute("class").equals(role))
        .toList();
  }

  Rendered panel(int index) {
    return all("g", "panel").get(index);
  }

  Rendered path(String role) {
    return all("path", role).get(0);
  }

  List<String> texts() {
    return all("text").stream().map(text -> text.element.getTextContent()).toList();
  }

  /** Returns a path's pieces, each by its corners in the panel. */
  List<List<Point2D>> pieces() {
    double[] matrix =
        Arrays.stream(
                element.getAttribute("transform").replaceAll("matrix\\(|\\)", "").split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    List<List<Point2D>> pieces = new ArrayList<>();
    long x = 0;
    long y = 0;
    for (Matcher command = COMMAND.matcher(element.getAttribute("d")); command.find(); ) {
      String kind = command.group(1);
      if (kind.equals("M")) {
        pieces.add(new ArrayList<>());
        x = 0;
        y = 0;
      }
      if (!kind.equals("z")) {
        x += kind.equals("v") ? 0 : Long.parseLong(command.group(2));
        y += kind.equals("h") ? 0 : Long.parseLong(command.group(kind.equals("v") ? 2 : 3));
        pieces
            .get(pieces.size() - 1)
            .add(new Point2D.Double(matrix[0] * x + matrix[4], matrix[3] * y + matrix[5]));
      }
    }
    return pieces;
  }

  /** Returns what a path fills. */
  Path2D shape() {
    boolean evenOdd = element.getAttribute("fill-rule").equals("evenodd");
    Path2D shape = new Path2D.Double(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
    for (List<Point2D> piece : pieces()) {
      shape.moveTo(piece.get(0).getX(), piece.get(0).getY());
      piece.forEach(corner -> shape.lineTo(corner.getX(), corner.getY()));
      shape.closePath();
    }
    return shape;
  }

  /** Returns the length of a path's line. */
  double length() {
    return pieces().stream()
        .mapToDouble(
            piece ->
                IntStream.range(1, piece.size())
                    .mapToDouble(i -> piece.get(i).distance(piece.get(i - 1)))
                    .sum())
        .sum();
  }
}
