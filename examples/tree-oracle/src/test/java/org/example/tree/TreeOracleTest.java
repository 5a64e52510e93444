package org.example.tree;

import cat0.core.Complex;
import cat0.core.spi.OracleProvider;
import cat0.testkit.OracleContract;

class TreeOracleTest extends OracleContract {
  @Override
  protected OracleProvider provider() {
    return new TreeOracleProvider();
  }

  @Override
  protected boolean shouldSupport(Complex complex) {
    return complex.dimension() <= 1;
  }
}
