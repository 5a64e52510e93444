package cat0.oracle.ramified;

import cat0.core.Complex;
import cat0.core.spi.OracleProvider;
import cat0.generators.Generators;
import cat0.testkit.OracleContract;
import java.util.List;

class RamifiedOracleTest extends OracleContract {
  @Override
  protected OracleProvider provider() {
    return new RamifiedOracleProvider();
  }

  @Override
  protected boolean shouldSupport(Complex complex) {
    return complex.isRamified();
  }

  @Override
  protected List<Complex> moreComplexes() {
    return List.of(Generators.cogwheel(100), Generators.ramified(300, 40, 0.2, 1));
  }
}
