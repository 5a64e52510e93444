import org.jspecify.annotations.NullMarked;

/** Geodesics in box complexes of any dimension. It is not API. */
@NullMarked
module cat0.box {
  requires transitive cat0.core;
  requires cat0.unfolding;
  requires it.unimi.dsi.fastutil.core;

  exports cat0.box to
      cat0.query;
}
