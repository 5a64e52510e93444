package cat0.oracle.linear;

import cat0.core.spi.OracleProvider;
import cat0.testkit.OracleContract;

class LinearOracleTest extends OracleContract {
  @Override
  protected OracleProvider provider() {
    return new LinearOracleProvider();
  }
}
