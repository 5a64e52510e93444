package cat0.draw;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Writes SVG elements. It uses attributes and no style sheet, so that editors, converters and pages
 * with a strict content security policy all show the same.
 */
final class Svg {
  static final double FONT_SIZE = 13;

  private static final MathContext COORDINATES = new MathContext(8);

  private final StringBuilder out = new StringBuilder();

  /** Wraps markup in a document that shows the given part of the page. */
  static String document(Box view, String markup) {
    String box = numbers(view.left(), view.top(), view.width(), view.height());
    return new Svg()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "viewBox",
            box,
            "width",
            view.width(),
            "height",
            view.height(),
            "font-family",
            "Helvetica, Arial, sans-serif",
            "stroke-linecap",
            "round",
            "stroke-linejoin",
            "round")
        .add(markup)
        .close("svg")
        .toString();
  }

  /** Appends finished markup. */
  Svg add(String markup) {
    out.append(markup);
    return this;
  }

  /** Opens an element; the attributes are names and values in turn. */
  Svg open(String name, Object... attributes) {
    return start(name, attributes).add(">\n");
  }

  Svg close(String name) {
    return add("</" + name + ">\n");
  }

  /** Writes an element that holds nothing but text. */
  Svg text(String name, String text, Object... attributes) {
    return start(name, attributes).add(">" + escape(text)).close(name);
  }

  Svg element(String name, Object... attributes) {
    return start(name, attributes).add("/>\n");
  }

  Svg fill(String role, Trace trace, String colour, double opacity) {
    return element(
        "path",
        "class",
        role,
        "fill",
        colour,
        "fill-opacity",
        opacity,
        "transform",
        trace.transform(),
        "d",
        trace);
  }

  Svg stroke(String role, Trace trace, String colour, double width) {
    return shape(role, trace, "none", colour, width);
  }

  Svg shape(String role, Trace trace, String fill, String stroke, double width) {
    return element(
        "path",
        "class",
        role,
        "fill",
        fill,
        "fill-rule",
        "evenodd",
        "stroke",
        stroke,
        "stroke-width",
        width / trace.unit(),
        "transform",
        trace.transform(),
        "d",
        trace);
  }

  Svg box(Box box, String fill) {
    return element(
        "rect",
        "x",
        box.left(),
        "y",
        box.top(),
        "width",
        box.width(),
        "height",
        box.height(),
        "fill",
        fill);
  }

  Svg dot(String role, Spot at, double radius, String fill, String stroke) {
    return element(
        "circle",
        "class",
        role,
        "cx",
        at.x(),
        "cy",
        at.y(),
        "r",
        radius,
        "fill",
        fill,
        "stroke",
        stroke,
        "stroke-width",
        1.2);
  }

  /** Writes a line of text that starts at a spot on its baseline. */
  Svg caption(Spot at, String text) {
    return text("text", text, "x", at.x(), "y", at.y(), "font-size", FONT_SIZE, "fill", Style.INK);
  }

  private Svg start(String name, Object... attributes) {
    out.append('<').append(name);
    for (int i = 0; i < attributes.length; i += 2) {
      Object value = attributes[i + 1];
      out.append(' ').append(attributes[i]).append("=\"");
      out.append(value instanceof Double number ? numbers(number) : value).append('"');
    }
    return this;
  }

  /** Returns numbers with spaces between them. */
  static String numbers(double... values) {
    StringBuilder text = new StringBuilder();
    for (double value : values) {
      text.append(text.isEmpty() ? "" : " ").append(round(value, COORDINATES));
    }
    return text.toString();
  }

  /** Returns a number for a reader, with an exponent only if it is very large or very small. */
  static String figure(double value) {
    return round(value, new MathContext(6));
  }

  private static String round(double value, MathContext digits) {
    BigDecimal rounded = new BigDecimal(value, digits).stripTrailingZeros();
    return Math.abs(value) < 1e9 && rounded.scale() < 0
        ? rounded.toPlainString()
        : rounded.toString();
  }

  /** Returns a little more than the width that text is likely to take. */
  static double width(String text, double fontSize) {
    return fontSize
        * text.codePoints()
            .mapToDouble(c -> c > 0x2e7f ? 1 : Character.isUpperCase(c) ? 0.72 : 0.56)
            .sum();
  }

  /** Cuts text to a number of characters, and shows that it did. */
  static String shorten(String text, int most) {
    return text.codePointCount(0, text.length()) <= most
        ? text
        : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
  }

  /** Keeps text from being read as markup, and replaces the characters that XML cannot hold. */
  private static String escape(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .forEach(
            c -> {
              if (c == '<' || c == '>' || c == '&') {
                safe.append("&#").append(c).append(';');
              } else {
                boolean banned =
                    Character.isISOControl(c)
                        || Character.getType(c) == Character.SURROGATE
                        || c == 0xfffe
                        || c == 0xffff;
                safe.appendCodePoint(banned ? 0xfffd : c);
              }
            });
    return safe.toString();
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
