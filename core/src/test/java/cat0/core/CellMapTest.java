package cat0.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cat0.core.NotCat0Exception.Reason;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CellMapTest {
  private static final int SIDE = 5;

  @Test
  void agreesWithFloodFillsOnRandomMaps() {
    Random random = new Random(1);
    int[] outcomes = new int[3];
    for (int trial = 0; trial < 3000; trial++) {
      BitSet free = new BitSet();
      for (int cell = 0; cell < SIDE * SIDE; cell++) {
        free.set(cell, cell == 12 || random.nextInt(10) < 7);
      }
      boolean inParts = regions(free, true) > 1;
      if (inParts || regions(free, false) > 1) {
        NotCat0Exception refusal =
            assertThrows(NotCat0Exception.class, () -> Complex.ofCells(SIDE, SIDE, free));
        assertEquals(inParts ? Reason.DISCONNECTED : Reason.HOLE, refusal.reason());
        outcomes[inParts ? 0 : 1]++;
      } else {
        checkPoints(free, Complex.ofCells(SIDE, SIDE, free));
        outcomes[2]++;
      }
    }
    assertThat(outcomes).doesNotContain(0);
  }

  private static void checkPoints(BitSet free, Complex complex) {
    assertEquals(free.cardinality(), complex.rectangleCount());
    Plane plane = complex.plane().orElseThrow();
    for (int v = 0; v < complex.vertexCount(); v++) {
      assertEquals(v, complex.vertex(complex.point(v).toString()));
    }
    for (int i = -1; i <= 2 * SIDE + 1; i++) {
      for (int j = -1; j <= 2 * SIDE + 1; j++) {
        double x = i / 2.0;
        double y = j / 2.0;
        boolean inside =
            free.stream()
                .anyMatch(
                    c ->
                        Math.abs(c % SIDE + 0.5 - x) <= 0.5
                            && Math.abs(Math.floorDiv(c, SIDE) + 0.5 - y) <= 0.5);
        assertEquals(inside, plane.locate(complex, x, y).isPresent());
        plane
            .locate(complex, x, y)
            .ifPresent(point -> assertEquals(PointSyntax.coordinates(x, y), point.toString()));
      }
    }
  }

  /** Counts free regions, joined by sides, or blocked ones, joined by corners too, in a border. */
  private static int regions(BitSet free, boolean ofFree) {
    int side = SIDE + 2;
    boolean[] open = new boolean[side * side];
    for (int cell = 0; cell < open.length; cell++) {
      int x = cell % side - 1;
      int y = cell / side - 1;
      open[cell] = ofFree == (x >= 0 && x < SIDE && y >= 0 && y < SIDE && free.get(y * SIDE + x));
    }
    int count = 0;
    for (int cell = 0; cell < open.length; cell++) {
      count += open[cell] ? 1 : 0;
      flood(open, side, cell % side, cell / side, !ofFree);
    }
    return count;
  }

  private static void flood(boolean[] open, int side, int x, int y, boolean diagonally) {
    if (x >= 0 && x < side && y >= 0 && y < side && open[y * side + x]) {
      open[y * side + x] = false;
      for (int move = 0; move < 9; move++) {
        if (diagonally || move % 2 == 1) {
          flood(open, side, x + move % 3 - 1, y + move / 3 - 1, diagonally);
        }
      }
    }
  }

  @Test
  void aPinchedCornerMeansTheCellBelow() {
    Complex pinched = map("..@", ".@.", "...");
    Point below = pinched.point("2,1");
    Point above = pinched.point("2,1^");
    assertThat(pinched.classBetween(below.vertex(), pinched.vertex("2,2"))).isNotNegative();
    assertThat(pinched.classBetween(above.vertex(), pinched.vertex("2,0"))).isNotNegative();
    assertThat(above).isNotEqualTo(below).hasToString("2,1^");
    assertThatThrownBy(() -> pinched.point("0,0^")).hasMessageContaining("only one point");
    assertThatThrownBy(() -> pinched.point("1.5,1.5")).hasMessageContaining("1.5,1.5 lies outside");
  }

  @Test
  void saysWhereTheHoleIsAndNotWhereABayIs() {
    NotCat0Exception hole =
        assertThrows(NotCat0Exception.class, () -> map("......", "@@..@.", "......"));
    assertThat(hole).hasMessageContaining("column 4, row 1");
    assertThat(hole.witness()).containsExactlyInAnyOrder("4,1", "5,1", "5,2", "4,2");
  }

  private static Complex map(String... rows) {
    String cells = String.join("", rows);
    BitSet free = new BitSet();
    for (int cell = 0; cell < cells.length(); cell++) {
      free.set(cell, cells.charAt(cell) == '.');
    }
    return Complex.ofCells(rows[0].length(), rows.length, free);
  }
}
