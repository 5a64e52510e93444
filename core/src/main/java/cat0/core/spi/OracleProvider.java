package cat0.core.spi;

import cat0.core.Complex;
import cat0.core.Obstruction;
import java.util.Optional;

/**
 * Describes and builds one kind of {@link Oracle}. Providers are found through {@link
 * java.util.ServiceLoader}, so a new one is a jar on the class path or the module path.
 */
public interface OracleProvider {
  /** Returns the name that selects this oracle, such as {@code linear}. */
  String name();

  /** Returns one line on what the oracle stores and which complexes it is for. */
  String description();

  /** Returns the costs that the oracle claims. */
  Bounds bounds();

  /**
   * Returns why the oracle cannot serve a complex, or nothing if it can. The default accepts every
   * complex of dimension at most 2.
   */
  default Optional<Obstruction> whyUnsupported(Complex complex) {
    return complex.whyNotRectangular();
  }

  /**
   * Returns about how many bytes the oracle of a supported complex keeps, beside the complex
   * itself. It is asked before building, and should take at most linear time.
   */
  long estimateBytes(Complex complex);

  /**
   * Builds the oracle. The caller has checked that the complex is supported and that the estimate
   * fits the heap.
   */
  Oracle build(Complex complex);
}
