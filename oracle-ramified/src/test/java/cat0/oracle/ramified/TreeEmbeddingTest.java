package cat0.oracle.ramified;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import cat0.core.Complex;
import cat0.core.InputException;
import cat0.generators.Generators;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TreeEmbeddingTest {
  @Test
  void everyEdgeMovesOneCoordinateAlongTheTreeEdgeOfItsClass() {
    for (int seed = 0; seed < 10; seed++) {
      Complex complex = Generators.ramified(2000, 12, 0.1, seed);
      TreeEmbedding embedding = TreeEmbedding.of(complex);
      assertEquals(
          complex.classCount() + 2, embedding.tree(0).nodeCount() + embedding.tree(1).nodeCount());
      for (int v = 0; v < complex.vertexCount(); v++) {
        for (int edge = 0; edge < complex.downDegree(v); edge++) {
          int w = complex.neighbor(v, edge);
          int moved = embedding.coordinate(v, 0) == embedding.coordinate(w, 0) ? 1 : 0;
          int node = embedding.coordinate(v, moved);
          assertEquals(embedding.coordinate(v, 1 - moved), embedding.coordinate(w, 1 - moved));
          assertEquals(embedding.coordinate(w, moved), embedding.tree(moved).parent(node));
          assertEquals(complex.edgeClass(v, edge), embedding.tree(moved).edgeClass(node));
        }
      }
    }
  }

  @Test
  void gridIsTheProductOfTwoPaths() {
    TreeEmbedding embedding = TreeEmbedding.of(Generators.grid(3, 5));
    assertThat(List.of(embedding.tree(0).nodeCount(), embedding.tree(1).nodeCount()))
        .containsExactlyInAnyOrder(4, 6);
    assertThat(embedding.tree(0).parent(0)).isEqualTo(-1);
    assertThatThrownBy(() -> embedding.coordinate(0, 2))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void lowestCommonAncestorsAgreeWithClimbing() {
    Random random = new Random(1);
    for (int reach : new int[] {1, 2, 5, 100, 100_000}) {
      int[] parents = new int[20_000];
      parents[0] = -1;
      for (int node = 1; node < parents.length; node++) {
        parents[node] = node - 1 - random.nextInt(Math.min(node, reach));
      }
      FactorTree tree = new FactorTree(parents, new int[parents.length]);
      for (int i = 0; i < 3000; i++) {
        int u = random.nextInt(parents.length);
        int v = random.nextInt(parents.length);
        int low = Math.min(u, v);
        int steps = 0;
        for (int high = Math.max(u, v); high != low; steps++) {
          int up = parents[high];
          high = Math.max(low, up);
          low = Math.min(low, up);
        }
        assertEquals(low, tree.lowestCommonAncestor(u, v));
        assertEquals(steps, tree.distance(u, v));
      }
    }
  }

  @Test
  void oddWheelIsRefusedWithItsCycle() {
    assertThatThrownBy(() -> TreeEmbedding.of(Generators.cogwheel(7)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("an odd cycle of 7 rectangles");
  }
}
