package cat0.testkit;

import cat0.core.Complex;
import cat0.core.Obstruction;
import cat0.core.spi.OracleProvider;
import java.util.List;
import java.util.Optional;

/** The suite passes a correct oracle. This one is slow, so it takes small complexes only. */
class BruteForceOracleTest extends OracleContract {
  @Override
  protected OracleProvider provider() {
    return new BruteForceProvider() {
      @Override
      public Optional<Obstruction> whyUnsupported(Complex complex) {
        return complex.vertexCount() > 40
            ? Optional.of(new Obstruction("it is too large", List.of(complex.name(40))))
            : super.whyUnsupported(complex);
      }
    };
  }
}
