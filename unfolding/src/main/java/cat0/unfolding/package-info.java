/**
 * Lays an interval out in the plane and finds the shortest path there. These classes are working
 * space for one thread, shared among the project's own modules. They are not API.
 *
 * <p>The interval's classes form two chains, one along each axis, so each of its vertices is a
 * <em>column</em> and a <em>row</em>. Side 0 of the boundary is drawn as the upper staircase, side
 * 1 as the lower, and bridges run along the first axis.
 */
package cat0.unfolding;
