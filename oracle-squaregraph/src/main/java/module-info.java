import org.jspecify.annotations.NullMarked;

/** The paper's distance labels for squaregraphs, as the oracle {@code squaregraph}. */
@NullMarked
module cat0.oracle.squaregraph {
  requires cat0.core;

  provides cat0.core.spi.OracleProvider with
      cat0.oracle.squaregraph.SquaregraphOracleProvider;
}
