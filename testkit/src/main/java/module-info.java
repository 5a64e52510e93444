import org.jspecify.annotations.NullMarked;

/** The contract suite for oracles, and a slow solver to compare answers with. */
@NullMarked
module cat0.testkit {
  requires transitive cat0.core;
  requires transitive org.junit.jupiter.api;
  requires cat0.generators;
  requires cat0.query;

  exports cat0.testkit;
}
