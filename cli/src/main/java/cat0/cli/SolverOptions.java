package cat0.cli;

import cat0.core.Complex;
import cat0.core.spi.OracleProvider;
import cat0.query.Geodesics;
import cat0.query.Method;
import cat0.query.Oracles;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How geodesics are found: the options of every command that answers queries. */
final class SolverOptions {
  private static final int ORDER = 100;

  private @Nullable OracleProvider oracle;
  private @Nullable Method method;
  private @Nullable Double tolerance;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      order = ORDER + 1,
      description = {
        "paper (triangulation, then Lee-Preparata), sweep (one pass of a funnel) or indexed"
            + " (builds an index first). Default: the fastest for the job."
      })
  void method(String name) {
    List<Method> all = List.of(Method.values());
    method = all.stream().filter(m -> m.toString().equalsIgnoreCase(name)).findAny().orElse(null);
    UsageException.require(method != null, "there is no method '" + name + "'; choose from " + all);
  }

  @Option(
      names = "--oracle",
      paramLabel = "NAME",
      order = ORDER,
      description = "One that 'cat0 oracles' lists. Default: the fastest that fits.")
  void oracle(String name) {
    oracle = UsageException.onRefusal(() -> Oracles.named(name));
  }

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = ORDER + 2,
      description = "In dimension 3 and up, the relative error allowed. Default: 1e-9.")
  void tolerance(double value) {
    UsageException.require(
        value >= 1e-15 && value < 1, "--tolerance must be from 1e-15 to below 1");
    tolerance = value;
  }

  Geodesics build(Complex complex, long expectedQueries, Progress progress) {
    Geodesics.Builder builder =
        Geodesics.builder(complex).expectedQueries(expectedQueries).progress(progress::show);
    if (oracle != null) {
      builder.oracle(oracle);
    }
    if (method != null) {
      builder.method(method);
    }
    if (tolerance != null) {
      builder.tolerance(tolerance);
    }
    return builder.build();
  }
}
