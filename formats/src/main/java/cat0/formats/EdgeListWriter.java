package cat0.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import cat0.core.Complex;
import cat0.core.internal.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.HexFormat;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Writes {@code .edges}. Names that are not plain words get escapes, and a comment says so. */
final class EdgeListWriter {
  private static final HexFormat ESCAPE = HexFormat.of().withPrefix("%").withUpperCase();

  private EdgeListWriter() {}

  static void write(Complex complex, Writer out) throws IOException {
    // A lone name might pass for graph6, so the comment is written for it too.
    boolean escaped =
        complex.edgeCount() == 0
            || !IntStream.range(0, complex.vertexCount()).allMatch(v -> isPlain(complex.name(v)));
    if (escaped) {
      out.write(EdgeListReader.ESCAPED + "\n");
    }
    if (complex.edgeCount() == 0) {
      out.write(escape(complex.name(0)) + "\n");
    }
    IntFunction<String> name = escaped ? v -> escape(complex.name(v)) : complex::name;
    Edges.forEach(
        complex,
        (u, v, length) ->
            out.write(name.apply(u) + ' ' + name.apply(v) + ' ' + Numbers.format(length) + '\n'));
  }

  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isLetterOrDigit(c) && c != '_' && c != '-' && c != '.') {
        return false;
      }
    }
    return true;
  }

  private static String escape(String name) {
    StringBuilder text = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '%'
          || c == '#'
          || c == Decoding.UNDECODED
          || Text.isSpace(c)
          || Character.isISOControl(c)) {
        text.append(ESCAPE.formatHex(String.valueOf(c).getBytes(UTF_8)));
      } else {
        text.append(c);
      }
    }
    return text.toString();
  }
}
