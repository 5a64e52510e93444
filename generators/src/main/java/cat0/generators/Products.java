package cat0.generators;

import cat0.core.Complex;
import cat0.core.ComplexBuilder;
import java.util.SplittableRandom;

/** Cartesian products. */
final class Products {
  private Products() {}

  /** Multiplies trees of about equal size, one for each of the degrees. */
  static Complex ofTrees(int size, int[] maxDegrees, SplittableRandom random) {
    Complex product = Complex.builder(1).build();
    for (int i = 0; i < maxDegrees.length; i++) {
      double left = (double) size / product.vertexCount();
      long share = Math.round(StrictMath.pow(left, 1.0 / (maxDegrees.length - i)));
      int factorSize = (int) Math.max(left >= 2 ? 2 : 1, share);
      product = product(product, Trees.tree(factorSize, maxDegrees[i], random));
    }
    return product;
  }

  static Complex product(Complex first, Complex second) {
    long rows = first.vertexCount();
    long columns = second.vertexCount();
    Knobs.requireRoom(rows * columns, rows * second.edgeCount() + columns * first.edgeCount());
    int width = second.vertexCount();
    ComplexBuilder builder = Complex.builder(first.vertexCount() * width);
    for (int row = 0; row < first.vertexCount(); row++) {
      addCopy(builder, second, row * width, 1);
    }
    for (int column = 0; column < width; column++) {
      addCopy(builder, first, column, width);
    }
    return builder.build();
  }

  private static void addCopy(ComplexBuilder builder, Complex factor, int offset, int stride) {
    for (int v = 0; v < factor.vertexCount(); v++) {
      for (int edge = 0; edge < factor.downDegree(v); edge++) {
        builder.edge(
            offset + stride * factor.neighbor(v, edge),
            offset + stride * v,
            factor.length(factor.edgeClass(v, edge)));
      }
    }
  }
}
