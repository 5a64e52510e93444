package quickstart;

import cat0.core.Complex;
import cat0.core.spi.OracleProvider;
import cat0.formats.Formats;
import cat0.query.Geodesic;
import cat0.query.Geodesics;
import cat0.query.Oracles;
import java.nio.file.Path;

/** Asks every oracle that supports a file for the path between two of its points. */
public final class Main {
  private Main() {}

  /** Takes a file and two points. */
  public static void main(String[] args) {
    Complex complex = Formats.read(Path.of(args[0]));
    for (OracleProvider oracle : Oracles.all()) {
      if (oracle.whyUnsupported(complex).isEmpty()) {
        Geodesics geodesics = Geodesics.builder(complex).oracle(oracle).build();
        Geodesic path = geodesics.between(complex.point(args[1]), complex.point(args[2]));
        System.out.println(oracle.name() + " " + path.length() + " " + path.points());
      }
    }
  }
}
