package cat0.formats;

import static cat0.formats.Samples.assertRefused;
import static cat0.formats.Samples.edges;
import static cat0.formats.Samples.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cat0.core.Complex;
import java.util.BitSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapTest {
  private static final String HEADER = "type octile\nheight 2\nwidth 3\nmap\n";

  @ParameterizedTest
  @ValueSource(
      strings = {
        HEADER + "..@\n@.@\n",
        HEADER + "GSO\nT.W",
        "My map\r\n\r\nTYPE octile\r\nWidth\t3\r\nHeight 2 \r\nMAP\r\n..@ \r\n\r\n@.@\r\n\r\n"
      })
  void readsCellsByColumnAndRow(String text) {
    Complex expected = Complex.ofCells(3, 2, BitSet.valueOf(new long[] {0b010_011}));
    assertThat(edges(read("a.map", text))).isEqualTo(edges(expected));
  }

  @Test
  void refusesRowsThatDoNotFitTheHeader() {
    assertRefused("a.map", HEADER + "...\n", "promises 2 rows", "after 1");
    assertRefused("a.map", HEADER + "...\n...\n...\n", "line 7", "more rows");
    assertRefused("a.map", HEADER + "...\n..\n", "line 6", "2 cells");
    assertRefused("a.map", HEADER + "...\n.x.\n", "line 6", "'x' in column 1");
    assertRefused("a.map", HEADER + "@@@\n@@@\n", "no free cell");
    assertRefused("a.map", "height 40000\nwidth 40000\nmap\n.\n", "line 4");
    assertRefused("a.map", "height 99999\nwidth 99999\nmap\n.\n", "limit");
    assertRefused("a.map", "height -1\n", "line 1", "whole number");
  }

  @Test
  void keepsOnePartWithItsCoordinates() {
    String text = HEADER + ".@.\n@..\n";
    assertRefused("a.map", text, "2 parts");
    ComplexReader reader = Formats.reader();
    assertThat(read(reader.largestPart(), "a.map", text).rectangleCount()).isEqualTo(3);
    assertThat(read(reader.partAt("0.5,1"), "a.map", text).rectangleCount()).isOne();
    // The corner that both parts touch belongs to the cell below it.
    assertThat(read(reader.partAt("1,1"), "a.map", text).point("3,2")).hasToString("3,2");
    assertThatThrownBy(() -> read(reader.partAt("1.5,0.5"), "a.map", text))
        .hasMessageContaining("no part");
  }
}
