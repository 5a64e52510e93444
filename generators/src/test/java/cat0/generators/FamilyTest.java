package cat0.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cat0.core.Complex;
import cat0.core.InputException;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FamilyTest {
  private static final Set<Family> MAPS =
      EnumSet.of(Family.GRID, Family.MAZE, Family.STAIRCASE, Family.SPIRAL, Family.CONVEX_CHAIN);
  private static final Set<Family> RAMIFIED =
      EnumSet.of(Family.RAMIFIED, Family.TREE_PRODUCT, Family.TREE);
  private static final Set<Family> SQUAREGRAPHS =
      EnumSet.of(
          Family.SQUAREGRAPH, Family.TILING, Family.HYPERBOLIC_BALL, Family.COGWHEEL, Family.HUBS);
  private static final Set<Family> RANDOM =
      EnumSet.of(
          Family.SQUAREGRAPH,
          Family.RAMIFIED,
          Family.TREE_PRODUCT,
          Family.GENERAL,
          Family.MAZE,
          Family.HYPERBOLIC_BALL,
          Family.LINK,
          Family.TREE,
          Family.BOX_PRODUCT,
          Family.MEDIAN);

  /** Building runs the recognition, so each complex here has also been found to be CAT(0). */
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TREE_SPACE")
  void membersHaveTheirClassAndSizeWhateverTheKnobs(Family family) {
    SplittableRandom random = new SplittableRandom(1);
    for (int size = 1; size < 600; size += 1 + size / 30) {
      for (int round = 0; round < 3; round++) {
        Map<String, Double> knobs = round == 0 ? Map.of() : randomKnobs(family, random);
        long seed = random.nextLong();
        Complex complex = family.generate(size, seed, knobs);
        String label = "size " + size + ", seed " + seed + ", " + knobs + ": " + complex;
        assertThat(complex.vertexCount()).as(label).isBetween(size / 3, 2 * size + 9);
        assertThat(complex.plane().isPresent()).as(label).isEqualTo(MAPS.contains(family));
        if (family.isRectangular()) {
          assertThat(complex.dimension()).as(label).isLessThanOrEqualTo(2);
        }
        if (MAPS.contains(family) || RAMIFIED.contains(family)) {
          assertThat(complex.whyNotRamified()).as(label).isEmpty();
        }
        if (MAPS.contains(family) || SQUAREGRAPHS.contains(family)) {
          assertThat(complex.whyNotSquaregraph()).as(label).isEmpty();
        }
        if (family == Family.GENERAL && size >= 13) {
          assertThat(complex.isRamified() || complex.isSquaregraph()).as(label).isFalse();
        }
      }
    }
  }

  private static Map<String, Double> randomKnobs(Family family, SplittableRandom random) {
    Map<String, Double> knobs = new HashMap<>();
    for (Knob knob : family.knobs()) {
      double between = random.nextDouble(knob.least(), Math.min(knob.most(), knob.least() + 20));
      double[] choices = {knob.least(), knob.most(), knob.whole() ? Math.rint(between) : between};
      knobs.put(knob.name(), choices[Math.min(2, random.nextInt(4))]);
    }
    return knobs;
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TREE_SPACE")
  void theSeedDecidesAMemberOfNearlyTheSize(Family family) {
    Complex complex = family.generate(5000, 7);
    assertThat(complex.vertexCount()).isBetween(4700, 5300);
    assertThat(complex.dimension() <= 2).isEqualTo(family.isRectangular());
    assertThat(Measures.edges(family.generate(5000, 7))).isEqualTo(Measures.edges(complex));
    assertThat(Measures.edges(family.generate(5000, 8)).equals(Measures.edges(complex)))
        .isEqualTo(!RANDOM.contains(family));
  }

  @Test
  void treeSpaceGoesByTheSizeOrTheLeaves() {
    assertThat(Family.TREE_SPACE.generate(1, 0).vertexCount()).isEqualTo(1);
    assertThat(Family.TREE_SPACE.generate(200, 0).vertexCount()).isEqualTo(236);
    assertThat(Family.TREE_SPACE.generate(200, 0, Map.of("leaves", 4.0)).vertexCount())
        .isEqualTo(26);
  }

  @ParameterizedTest
  @EnumSource
  void knobsOutOfRangeAreRefusedByName(Family family) {
    for (Knob knob : family.knobs()) {
      double fraction = knob.whole() ? knob.least() + 0.5 : Double.NaN;
      for (double bad : new double[] {knob.least() - 1, knob.most() + 1, Double.NaN, fraction}) {
        assertThatThrownBy(() -> family.generate(10, 0, Map.of(knob.name(), bad)))
            .isInstanceOf(InputException.class)
            .hasMessageStartingWith(knob.name() + " is ");
      }
    }
    assertThatThrownBy(() -> family.generate(0, 0))
        .isInstanceOf(InputException.class)
        .hasMessage("size is 0, but must be a whole number from 1 to 200000000");
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "TREE_SPACE")
  void aSizeBeyondTheHeapIsRefusedBeforeItIsBuilt(Family family) {
    assertThatThrownBy(() -> family.generate(190_000_000, 0))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("-Xmx");
  }

  @Test
  void unknownNamesListTheKnownOnes() {
    assertThatThrownBy(() -> Family.named("mase")).hasMessageContainingAll("\"mase\"", " maze,");
    assertThatThrownBy(() -> Family.GENERAL.generate(10, 0, Map.of("cut", 1.0)))
        .hasMessage("the family general has no knob \"cut\"; it has degree and cuts");
  }

  @Test
  void namesReadBack() {
    assertThat(Family.TREE_PRODUCT).hasToString("tree-product");
    for (Family family : Family.values()) {
      assertThat(Family.named(family.toString())).isSameAs(family);
      assertThat(Family.named(family.name())).isSameAs(family);
    }
  }
}
