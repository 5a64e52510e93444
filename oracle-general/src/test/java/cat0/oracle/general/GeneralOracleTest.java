package cat0.oracle.general;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.core.spi.OracleProvider;
import cat0.generators.Generators;
import cat0.query.Oracles;
import cat0.testkit.OracleContract;
import java.util.List;
import org.junit.jupiter.api.Test;

class GeneralOracleTest extends OracleContract {
  @Override
  protected OracleProvider provider() {
    return new GeneralOracleProvider();
  }

  @Override
  protected boolean shouldSupport(Complex complex) {
    return true;
  }

  /** Degrees and distances on both sides of a power of two, where the entries get wider. */
  @Override
  protected List<Complex> moreComplexes() {
    return List.of(
        Generators.cogwheel(64),
        Generators.cogwheel(65),
        Generators.grid(62, 1),
        Generators.grid(63, 1));
  }

  @Test
  void hubDoesNotWidenTheOtherEntries() {
    Complex wheel = Generators.cogwheel(5000);
    long pairs = (long) wheel.vertexCount() * wheel.vertexCount();
    assertThat(provider().estimateBytes(wheel)).isBetween(pairs / 2, pairs);
  }

  @Test
  void matrixTooLargeForTheHeapIsRefusedWithItsSize() {
    Complex grid = Generators.grid(700, 700);
    assertThatThrownBy(() -> Oracles.build(provider(), grid))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("'general' needs about 483.0 GB");
  }
}
