package cat0.core;

import java.util.Optional;

/**
 * The vertices and edges of a space, CAT(0) or not. Vertices are numbered from 0 in the order in
 * which they were given. Every method takes constant time.
 */
public interface Skeleton {
  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the number of edges. */
  int edgeCount();

  /** Returns the number of edges at a vertex. */
  int degree(int vertex);

  /** Returns the far end of a vertex's edge; {@code edge} runs from 0 to below its degree. */
  int neighbor(int vertex, int edge);

  /** Returns a vertex's name as it was given, its coordinates, or else its number. */
  String name(int vertex);

  /** Returns the coordinates, if the space is a map or a polygon. */
  Optional<Plane> plane();
}
