package cat0.core;

/**
 * A rectangle of a complex, by its corners in order round it.
 *
 * @param top the corner farthest from vertex 0
 * @param left a neighbour of {@code top}
 * @param bottom the corner nearest to vertex 0
 * @param right the other neighbour of {@code top}
 */
public record Rectangle(int top, int left, int bottom, int right) {}
