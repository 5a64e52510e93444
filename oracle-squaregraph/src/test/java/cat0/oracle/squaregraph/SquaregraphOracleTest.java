package cat0.oracle.squaregraph;

import cat0.core.Complex;
import cat0.core.spi.OracleProvider;
import cat0.generators.Generators;
import cat0.testkit.OracleContract;
import java.util.List;

class SquaregraphOracleTest extends OracleContract {
  @Override
  protected OracleProvider provider() {
    return new SquaregraphOracleProvider();
  }

  @Override
  protected boolean shouldSupport(Complex complex) {
    return complex.isSquaregraph();
  }

  /** Many cut vertices and bridges, and hubs. */
  @Override
  protected List<Complex> moreComplexes() {
    return List.of(
        Generators.squaregraph(200, 0.1, 0.3, 1),
        Generators.squaregraph(200, 0.6, 0.3, 2),
        Generators.tree(200, 60, 3),
        Generators.hubs(3, 31));
  }
}
