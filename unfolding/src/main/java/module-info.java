import org.jspecify.annotations.NullMarked;

/** From an interval's boundary to the plane, and the shortest path there. It is not API. */
@NullMarked
module cat0.unfolding {
  requires transitive cat0.core;
  requires transitive it.unimi.dsi.fastutil.core;

  exports cat0.unfolding to
      cat0.box,
      cat0.query;
}
