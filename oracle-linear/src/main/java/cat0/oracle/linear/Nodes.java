package cat0.oracle.linear;

import cat0.core.Complex;
import cat0.core.internal.Orders;
import java.util.Arrays;

/**
 * The graph laid out for walking: the neighbour across a given class in constant expected time.
 *
 * <p>A <em>node</em> is the offset of a vertex's record of four (class, node) slots, half a cache
 * line; node 0 means none. Slot 0 holds the down edge of the higher class, and slot 1 the other
 * down edge, or else an up edge with the sign bit set. A vertex with more edges than slots turns
 * slot 3 into the size and the start of a hash table of its own. Records lie in heavy-child-first
 * order, so a walk toward the root mostly moves to the record before.
 */
final class Nodes {
  static final int NONE = 0;

  /** A class that no edge has. */
  static final int NO_CLASS = Integer.MAX_VALUE - 1;

  private static final int RECORD = 8;
  private static final int EMPTY = -1;

  private final int[] records;
  private final int[] tables;
  private final int[] nodeOfVertex;
  private final int[] vertexOfRecord;

  Nodes(Complex complex) {
    int n = complex.vertexCount();
    int[] parents = new int[n];
    for (int v = 1; v < n; v++) {
      parents[v] = complex.neighbor(v, complex.downDegree(v) - 1);
    }
    nodeOfVertex = Orders.heavyFirst(Orders.breadthFirst(complex), parents);
    vertexOfRecord = new int[n + 1];
    for (int v = 0; v < n; v++) {
      vertexOfRecord[nodeOfVertex[v] + 1] = v;
      nodeOfVertex[v] = (nodeOfVertex[v] + 1) * RECORD;
    }
    records = new int[(n + 1) * RECORD];
    tables = new int[Math.toIntExact(2 * tableSlots(complex))];
    Arrays.fill(records, EMPTY);
    Arrays.fill(tables, EMPTY);
    int tableEnd = 0;
    for (int v = 0; v < n; v++) {
      fill(complex, v, tableEnd);
      tableEnd += 2 * tableSlots(complex, v);
    }
  }

  static long bytes(Complex complex) {
    return 4L * (RECORD + 2) * (complex.vertexCount() + 1) + 8 * tableSlots(complex) + 128;
  }

  private static long tableSlots(Complex complex) {
    long slots = 0;
    for (int v = 0; v < complex.vertexCount(); v++) {
      slots += tableSlots(complex, v);
    }
    return slots;
  }

  /** Tables are at most two thirds full. The root has no down edge, and leaves slot 0 empty. */
  private static int tableSlots(Complex complex, int vertex) {
    int slots = complex.degree(vertex) + (vertex == 0 ? 1 : 0);
    return slots <= 4 ? 0 : (3 * (slots - 3) + 1) / 2;
  }

  private void fill(Complex complex, int vertex, int table) {
    int node = nodeOfVertex[vertex];
    int downs = complex.downDegree(vertex);
    int capacity = tableSlots(complex, vertex);
    if (capacity > 0) {
      records[node + 6] = -capacity;
      records[node + 7] = table;
    }
    for (int edge = 0; edge < complex.degree(vertex); edge++) {
      int edgeClass = complex.edgeClass(vertex, edge);
      int neighbor = nodeOfVertex[complex.neighbor(vertex, edge)];
      int slot = edge < downs ? downs - 1 - edge : edge + (vertex == 0 ? 1 : 0);
      if (slot < 3 || capacity == 0) {
        boolean flagged = slot == 1 && edge >= downs;
        records[node + 2 * slot] = flagged ? edgeClass | Integer.MIN_VALUE : edgeClass;
        records[node + 2 * slot + 1] = neighbor;
      } else {
        int at = probe(table, capacity, edgeClass);
        tables[at] = edgeClass;
        tables[at + 1] = neighbor;
      }
    }
  }

  int node(int vertex) {
    return nodeOfVertex[vertex];
  }

  int vertex(int node) {
    return vertexOfRecord[node >> 3];
  }

  /** Returns the class of down edge 0 (the higher) or 1, or a negative number if there is none. */
  int downClass(int node, int slot) {
    return records[node + 2 * slot];
  }

  int down(int node, int slot) {
    return records[node + 2 * slot + 1];
  }

  /** Returns the neighbour along the node's edge of this class, or {@link #NONE}. */
  int across(int node, int edgeClass) {
    int[] slots = records;
    if (slots[node] == edgeClass) {
      return slots[node + 1];
    }
    if (slots[node + 4] == edgeClass) {
      return slots[node + 5];
    }
    if ((slots[node + 2] & Integer.MAX_VALUE) == edgeClass) {
      return slots[node + 3];
    }
    int last = slots[node + 6];
    if (last == edgeClass) {
      return slots[node + 7];
    }
    return last >= EMPTY ? NONE : lookUp(slots[node + 7], -last, edgeClass);
  }

  private int lookUp(int table, int capacity, int edgeClass) {
    return Math.max(NONE, tables[probe(table, capacity, edgeClass) + 1]);
  }

  /** Returns the table's slot that holds this class, or the empty one where it would go. */
  private int probe(int table, int capacity, int edgeClass) {
    int slot = (int) ((Integer.toUnsignedLong(edgeClass * 0x9e3779b9) * capacity) >>> 32);
    while (tables[table + 2 * slot] != edgeClass && tables[table + 2 * slot] != EMPTY) {
      slot = slot + 1 == capacity ? 0 : slot + 1;
    }
    return table + 2 * slot;
  }
}
