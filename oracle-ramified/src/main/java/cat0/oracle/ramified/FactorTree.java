package cat0.oracle.ramified;

/**
 * One of the two trees of a {@link TreeEmbedding}. Each of its edges is a class of the complex.
 * Node 0 is the root, and every other node has a higher number than its parent. It is immutable,
 * takes 24 bytes a node, and answers everything in constant time. A node that it does not have
 * causes an {@link IndexOutOfBoundsException}.
 */
public final class FactorTree {
  static final int BYTES_PER_NODE = 6 * Integer.BYTES;

  private final int[] parents;
  private final int[] classes;
  private final int[] depths;

  // Lowest common ancestors, after Schieber and Vishkin. Number the nodes from 1 in preorder. The
  // nodes whose subtrees share their roundest number (the one with the most trailing zeros) form a
  // path, named by that number. The paths on the way from a node to the root get ever rounder, so
  // one word can list them by their lowest set bits.
  private final int[] paths;
  private final int[] pathsAbove;
  private final int[] parentOfPath;

  FactorTree(int[] parents, int[] classes) {
    this.parents = parents;
    this.classes = classes;
    int count = parents.length;
    depths = new int[count];
    paths = preorder(parents);
    pathsAbove = new int[count];
    parentOfPath = new int[count + 1];
    for (int node = count - 1; node > 0; node--) {
      if (Integer.lowestOneBit(paths[node]) > Integer.lowestOneBit(paths[parents[node]])) {
        paths[parents[node]] = paths[node];
      }
    }
    pathsAbove[0] = Integer.lowestOneBit(paths[0]);
    for (int node = 1; node < count; node++) {
      int parent = parents[node];
      depths[node] = depths[parent] + 1;
      pathsAbove[node] = pathsAbove[parent] | Integer.lowestOneBit(paths[node]);
      if (paths[node] != paths[parent]) {
        parentOfPath[paths[node]] = parent;
      }
    }
  }

  /** Returns the number of nodes; they are numbered from 0. */
  public int nodeCount() {
    return parents.length;
  }

  /** Returns a node's parent, or -1 for the root. */
  public int parent(int node) {
    return parents[node];
  }

  /** Returns the class of the complex that joins a node to its parent, or -1 for the root. */
  public int edgeClass(int node) {
    return classes[node];
  }

  /** Returns the number of edges between a node and the root. */
  public int depth(int node) {
    return depths[node];
  }

  /** Returns the deepest node that lies on the ways from both nodes to the root. */
  public int lowestCommonAncestor(int a, int b) {
    int difference = paths[a] ^ paths[b];
    if (difference == 0) {
      return Math.min(a, b);
    }
    int shared = pathsAbove[a] & pathsAbove[b] & -Integer.highestOneBit(difference);
    int sharedPath = Integer.lowestOneBit(shared);
    return Math.min(entry(a, sharedPath), entry(b, sharedPath));
  }

  /** Returns the number of edges between two nodes. */
  public int distance(int a, int b) {
    return depths[a] + depths[b] - 2 * depths[lowestCommonAncestor(a, b)];
  }

  /** Writes the classes of the {@code length} edges on the way between two nodes, in order. */
  void writePath(int from, int to, int length, int[] out) {
    int turn = lowestCommonAncestor(from, to);
    for (int node = from, i = 0; node != turn; node = parents[node]) {
      out[i++] = classes[node];
    }
    for (int node = to, i = length; node != turn; node = parents[node]) {
      out[--i] = classes[node];
    }
  }

  /** Returns where the way up from a node enters the path with this lowest set bit. */
  private int entry(int node, int pathBit) {
    int lastBefore = Integer.highestOneBit(pathsAbove[node] & (pathBit - 1));
    return lastBefore == 0 ? node : parentOfPath[(paths[node] & -lastBefore) | lastBefore];
  }

  private static int[] preorder(int[] parents) {
    int[] descendants = new int[parents.length];
    for (int node = parents.length - 1; node > 0; node--) {
      descendants[parents[node]] += descendants[node] + 1;
    }
    int[] numbers = new int[parents.length];
    int[] numbered = new int[parents.length];
    numbers[0] = 1;
    for (int node = 1; node < parents.length; node++) {
      numbers[node] = numbers[parents[node]] + numbered[parents[node]] + 1;
      numbered[parents[node]] += descendants[node] + 1;
    }
    return numbers;
  }
}
