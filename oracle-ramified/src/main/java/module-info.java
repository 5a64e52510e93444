import org.jspecify.annotations.NullMarked;

/** The paper's two trees for ramified rectilinear polygons, and the oracle {@code ramified}. */
@NullMarked
module cat0.oracle.ramified {
  requires transitive cat0.core;

  exports cat0.oracle.ramified;

  provides cat0.core.spi.OracleProvider with
      cat0.oracle.ramified.RamifiedOracleProvider;
}
