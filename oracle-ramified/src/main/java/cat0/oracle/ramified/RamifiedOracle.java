package cat0.oracle.ramified;

import cat0.core.spi.Boundary;
import cat0.core.spi.Oracle;

/**
 * An interval lies in the product of two paths, one in each tree. Each side of its boundary
 * advances along its own path wherever the complex has that edge, and otherwise along the other.
 */
final class RamifiedOracle implements Oracle {
  private final TreeEmbedding embedding;
  private final SortedEdges edges;

  RamifiedOracle(TreeEmbedding embedding, SortedEdges edges) {
    this.embedding = embedding;
    this.edges = edges;
  }

  @Override
  public int distance(int from, int to) {
    return embedding.distance(from, to);
  }

  @Override
  public void boundary(int from, int to, Boundary out) {
    int height = embedding.distance(from, to, 0);
    int width = embedding.distance(from, to, 1);
    int[] vertical = path(from, to, 0, height, out);
    int[] horizontal = path(from, to, 1, width, out);
    out.reset(height + width);
    walk(from, vertical, height, horizontal, out, 0);
    walk(from, horizontal, width, vertical, out, 1);
  }

  /** Returns the classes along the path in one factor. */
  private int[] path(int from, int to, int factor, int length, Boundary out) {
    int[] classes = out.scratch(factor, length);
    embedding
        .tree(factor)
        .writePath(
            embedding.coordinate(from, factor), embedding.coordinate(to, factor), length, classes);
    return classes;
  }

  /**
   * A vertex's neighbours in the interval lie across the last and the next class of each path. The
   * walk knows the one that it came from, and searches for the others.
   */
  private void walk(int from, int[] own, int ownLength, int[] other, Boundary out, int side) {
    int[] vertices = out.vertices(side);
    int[] classes = out.classes(side);
    byte[] degrees = out.degrees(side);
    int otherLength = out.distance() - ownLength;
    boolean cameAlongOwn = false;
    for (int step = 0, i = 0, vertex = from; ; step++) {
      int j = step - i;
      int alongOwn = i < ownLength ? edges.across(vertex, own[i]) : -1;
      int alongOther = j < otherLength ? edges.across(vertex, other[j]) : -1;
      boolean secondWayBack =
          cameAlongOwn
              ? j > 0 && edges.across(vertex, other[j - 1]) >= 0
              : i > 0 && edges.across(vertex, own[i - 1]) >= 0;
      vertices[step] = vertex;
      degrees[step] =
          (byte) (one(step > 0) + one(secondWayBack) + one(alongOwn >= 0) + one(alongOther >= 0));
      if (step == out.distance()) {
        return;
      }
      cameAlongOwn = alongOwn >= 0;
      classes[step] = cameAlongOwn ? own[i++] : other[j];
      vertex = cameAlongOwn ? alongOwn : alongOther;
    }
  }

  private static int one(boolean condition) {
    return condition ? 1 : 0;
  }
}
