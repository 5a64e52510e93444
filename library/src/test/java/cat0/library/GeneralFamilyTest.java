package cat0.library;

import static org.assertj.core.api.Assertions.assertThat;

import cat0.core.Complex;
import cat0.formats.GraphComplex;
import cat0.generators.Family;
import org.jgrapht.GraphTests;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneralFamilyTest {
  @ParameterizedTest
  @ValueSource(ints = {300, 1000, 5000})
  void isNeitherRamifiedNorPlanar(int size) {
    for (int seed = 1; seed <= 5; seed++) {
      Complex complex = Family.GENERAL.generate(size, seed);
      assertThat(complex.isRamified()).isFalse();
      assertThat(GraphTests.isPlanar(GraphComplex.of(complex).toGraph())).isFalse();
    }
  }
}
