package org.example.tree;

import cat0.core.Complex;
import cat0.core.Obstruction;
import cat0.core.Rectangle;
import cat0.core.spi.Bounds;
import cat0.core.spi.Oracle;
import cat0.core.spi.OracleProvider;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Provides the oracle {@code tree}. The file in {@code META-INF/services} names this class. */
public final class TreeOracleProvider implements OracleProvider {
  @Override
  public String name() {
    return "tree";
  }

  @Override
  public String description() {
    return "the depth of each vertex, for trees";
  }

  @Override
  public Bounds bounds() {
    return new Bounds(Bounds.Growth.LINEAR, Bounds.Growth.LINEAR, Bounds.Query.DISTANCE);
  }

  @Override
  public Optional<Obstruction> whyUnsupported(Complex complex) {
    return complex.rectangles().findFirst().map(rectangle -> notATree(complex, rectangle));
  }

  @Override
  public long estimateBytes(Complex complex) {
    return (long) Integer.BYTES * complex.vertexCount();
  }

  @Override
  public Oracle build(Complex complex) {
    return new TreeOracle(complex);
  }

  private static Obstruction notATree(Complex complex, Rectangle r) {
    List<String> corners =
        Stream.of(r.top(), r.left(), r.bottom(), r.right()).map(complex::name).toList();
    return new Obstruction("a tree has no cycle, but " + corners + " is one", corners);
  }
}
