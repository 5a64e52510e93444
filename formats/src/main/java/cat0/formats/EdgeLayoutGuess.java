package cat0.formats;

import cat0.core.InputException;
import cat0.formats.EdgeLayout.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The layout that best explains the start of an edge list. The whole file is then held to it.
 *
 * @param preamble how many of the sample's lines seem to be titles or a header
 * @param hasHeader whether the last of those is a header
 * @param score a point for each line that it reads as an edge or a header, and another where the
 *     names are of like form
 */
record EdgeLayoutGuess(EdgeLayout layout, int preamble, boolean hasHeader, int score) {
  /** Names between spaces, with no preamble. */
  static final EdgeLayoutGuess NONE =
      new EdgeLayoutGuess(EdgeLayout.plain(Separator.SPACES), 0, false, 0);

  private static final int SAMPLE = 200;
  private static final int LONGEST_PREAMBLE = 10;
  private static final int LONGEST_SAMPLED_LINE = 10_000;

  /** Looks at the lines ahead, without taking any. */
  static EdgeLayoutGuess of(Lines lines) {
    List<String> sample = new ArrayList<>();
    for (String line; sample.size() < SAMPLE && (line = lines.peek(sample.size())) != null; ) {
      sample.add(line);
      if (line.length() > LONGEST_SAMPLED_LINE) {
        break;
      }
    }
    EdgeLayoutGuess best = of(Separator.SPACES, sample);
    for (Separator separator : Separator.values()) {
      EdgeLayoutGuess next = separator == Separator.SPACES ? best : of(separator, sample);
      if (next.score > best.score) {
        best = next;
      }
    }
    return best.score > 0 || sample.isEmpty() ? best : widest(sample.get(0));
  }

  /** Where no line is an edge, the separator that cuts the first finest shows what is wrong. */
  private static EdgeLayoutGuess widest(String line) {
    EdgeLayout layout =
        Arrays.stream(Separator.values())
            .map(EdgeLayout::plain)
            .max(Comparator.comparingInt(plain -> plain.keys(line).size()))
            .orElseThrow();
    return layout.keys(line).size() > 1 ? new EdgeLayoutGuess(layout, 0, false, 0) : NONE;
  }

  private static EdgeLayoutGuess of(Separator separator, List<String> sample) {
    EdgeLayout plain = EdgeLayout.plain(separator);
    int titles = 0;
    int looked = Math.min(sample.size(), LONGEST_PREAMBLE);
    for (int i = 0; i < looked; i++) {
      EdgeLayout headed = plain.under(sample.get(i));
      if (headed != null) {
        return score(headed, i + 1, true, sample);
      }
      Row row = wellFormed(plain, sample.get(i));
      if (row != null && row.length() != null) {
        break;
      }
      titles += row == null && titles == i && !plain.mayBeHeader(sample.get(i)) ? 1 : 0;
    }
    return score(plain, titles, false, sample);
  }

  private static EdgeLayoutGuess score(
      EdgeLayout layout, int preamble, boolean hasHeader, List<String> sample) {
    int score = 0;
    if (hasHeader) {
      // Quotes left in a header show that those round the names are not part of them either.
      score = layout.fields(sample.get(preamble - 1)).get(0).startsWith("\"") ? 1 : 2;
    }
    for (String line : sample.subList(preamble, sample.size())) {
      Row row = wellFormed(layout, line);
      if (row != null && row.to() != null) {
        score += alike(row.from(), row.to()) ? 2 : 1;
      }
    }
    return new EdgeLayoutGuess(layout, preamble, hasHeader, score);
  }

  /** Returns a line's content, or null if it has none or is not of this layout. */
  static @Nullable Row wellFormed(EdgeLayout layout, String line) {
    try {
      Row row = layout.row(line);
      return row == null || row.length() == null || Decimals.isNumber(row.length()) ? row : null;
    } catch (InputException malformed) {
      return null;
    }
  }

  /**
   * A cut at the wrong separator leaves the right one at the end of a name ({@code a, b, 1}) or in
   * only one of the two ({@code room 1,room 2}), whereas {@code 12,7 13,7} is cut well at its
   * space.
   */
  private static boolean alike(String from, String to) {
    for (Separator separator : Separator.values()) {
      char c = separator.character;
      if ((from.indexOf(c) < 0) != (to.indexOf(c) < 0) || from.charAt(from.length() - 1) == c) {
        return false;
      }
    }
    return true;
  }
}
