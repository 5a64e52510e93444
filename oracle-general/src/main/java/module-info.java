import org.jspecify.annotations.NullMarked;

/** The paper's quadratic oracle for every rectangular complex, under the name {@code general}. */
@NullMarked
module cat0.oracle.general {
  requires cat0.core;

  provides cat0.core.spi.OracleProvider with
      cat0.oracle.general.GeneralOracleProvider;
}
