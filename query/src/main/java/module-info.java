import org.jspecify.annotations.NullMarked;

/** Shortest paths. Start at {@link cat0.query.Geodesics}. */
@NullMarked
module cat0.query {
  requires transitive cat0.core;
  requires cat0.box;
  requires cat0.unfolding;
  requires it.unimi.dsi.fastutil.core;

  exports cat0.query;

  uses cat0.core.spi.OracleProvider;
}
