package cat0.oracle.squaregraph;

import cat0.core.Complex;
import cat0.core.Obstruction;
import cat0.core.spi.Bounds;
import cat0.core.spi.Oracle;
import cat0.core.spi.OracleProvider;
import java.util.Optional;

/**
 * Provides {@code squaregraph}, the paper's structure for squaregraphs: a plane embedding, and a
 * label of O(log n) words for each vertex. It takes O(n log n) space and time to build. A distance
 * takes constant time, and a boundary O(d).
 */
public final class SquaregraphOracleProvider implements OracleProvider {
  /** Creates the provider. */
  public SquaregraphOracleProvider() {}

  @Override
  public String name() {
    return "squaregraph";
  }

  @Override
  public String description() {
    return "the paper's distance labels and plane embedding, for squaregraphs";
  }

  @Override
  public Bounds bounds() {
    return new Bounds(Bounds.Growth.N_LOG_N, Bounds.Growth.N_LOG_N, Bounds.Query.DISTANCE);
  }

  @Override
  public Optional<Obstruction> whyUnsupported(Complex complex) {
    return complex.whyNotSquaregraph();
  }

  @Override
  public long estimateBytes(Complex complex) {
    double labelBytes = Label.bytes(LabelLengths.mean(complex));
    return Embedding.bytes(complex) + (long) (complex.vertexCount() * labelBytes);
  }

  @Override
  public Oracle build(Complex complex) {
    Embedding embedding = new Embedding(complex);
    return new SquaregraphOracle(embedding, Labelling.of(complex, embedding));
  }
}
