package cat0.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertThrows;

import cat0.core.Complex;
import cat0.core.Obstruction;
import cat0.core.spi.Boundary;
import cat0.core.spi.Cells;
import cat0.core.spi.Oracle;
import cat0.core.spi.OracleProvider;
import cat0.testkit.BruteForceProvider.Searching;
import cat0.testkit.Surface.Edge;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** The suite fails oracles that each have one fault, and says what the fault is. */
class BrokenOraclesTest {
  @Test
  void distanceThatIsWrongOnlyFarAway() {
    OracleContract suite =
        suite(
            c ->
                new Searching(c) {
                  @Override
                  public int distance(int from, int to) {
                    return Math.min(super.distance(from, to), 15);
                  }
                });
    assertThatThrownBy(suite::findsDistances)
        .hasMessageContainingAll("the distance from", "<16>", "<15>", "these 17 vertices");
  }

  @Test
  void oneSideGivenTwice() {
    OracleContract suite =
        suite(
            c ->
                new Searching(c) {
                  @Override
                  int next(int at, List<Edge> edges, int side) {
                    return super.next(at, edges, 0);
                  }
                });
    assertThatThrownBy(suite::findsBoundaries)
        .hasMessageContainingAll("the boundary from", "these 4 vertices");
    assertThrows(AssertionError.class, suite::leadsToGeodesics);
  }

  @Test
  void shortestPathsThatCutThroughTheInterval() {
    OracleContract suite =
        afterBoundary(
            (complex, out) -> {
              int[] path = out.vertices(0);
              for (int i = 1; i < out.distance(); i++) {
                int opposite = complex.across(path[i - 1], out.classes(0)[i]);
                if (opposite >= 0 && opposite != out.vertices(1)[i]) {
                  path[i] = opposite;
                  return;
                }
              }
            });
    assertThatThrownBy(suite::findsBoundaries)
        .hasMessageContainingAll("the boundary from", "must go from");
  }

  @Test
  void degreesInTheComplexInsteadOfTheInterval() {
    OracleContract suite =
        afterBoundary(
            (complex, out) -> out.degrees(1)[0] = (byte) complex.degree(out.vertices(1)[0]));
    assertThatThrownBy(suite::findsBoundaries).hasMessageContaining("the degree of");
  }

  @Test
  void classesOfTheOtherSide() {
    OracleContract suite =
        afterBoundary(
            (complex, out) ->
                System.arraycopy(out.classes(0), 0, out.classes(1), 0, out.distance()));
    assertThatThrownBy(suite::findsBoundaries).hasMessageContaining("the class of the edge");
  }

  @Test
  void scratchThatIsTakenToBeZero() {
    OracleContract suite =
        afterBoundary((complex, out) -> out.vertices(0)[0] += out.scratch(0, 1)[0]);
    assertThatThrownBy(suite::findsBoundaries).hasMessageContaining("no vertex");
  }

  @Test
  void cornersThatAreNotFarthest() {
    OracleContract suite =
        suite(
            c ->
                new Searching(c) {
                  @Override
                  public void boundary(Complex complex, int from, int to, Boundary out) {
                    boundary(Cells.top(from), Cells.top(to), out);
                  }
                });
    assertThatThrownBy(suite::findsBoundariesBetweenCells).hasMessageContaining("farthest corners");
  }

  @Test
  void stateSharedBetweenThreads() {
    OracleContract suite =
        suite(
            c ->
                new Searching(c) {
                  private volatile int target;

                  @Override
                  public int distance(int from, int to) {
                    target = to;
                    LockSupport.parkNanos(1000);
                    return super.distance(from, target);
                  }
                });
    assertThatThrownBy(suite::servesSeveralThreads).hasMessageContaining("threads at once");
  }

  @Test
  void crashIsReportedWithItsFamilyAndTheEdgesOfASmallComplex() {
    OracleContract suite =
        suite(
            complex -> {
              if (complex.rectangleCount() >= 6) {
                throw new IllegalStateException("too many");
              }
              return new Searching(complex);
            });
    AssertionError error = assertThrows(AssertionError.class, suite::findsDistances);
    assertThat(error).hasCauseInstanceOf(IllegalStateException.class);
    assertThat(error.getMessage()).containsPattern("family [a-z-]+, size \\d+, seed \\d+");
    var builder = Complex.builder();
    error
        .getMessage()
        .lines()
        .skip(2)
        .map(line -> line.split(" ", -1))
        .filter(words -> words.length == 3)
        .forEach(words -> builder.edge(words[0], words[1], Double.parseDouble(words[2])));
    assertThat(builder.build().rectangleCount()).isEqualTo(6);
  }

  @Test
  void providerThatAcceptsACube() {
    assertThatThrownBy(refusing(complex -> Optional.empty())::refusesWhatItCannotServe)
        .hasMessageContaining("a cube must be refused");
  }

  @Test
  void providerThatRefusesEverythingWithoutAWitness() {
    OracleContract suite = refusing(complex -> Optional.of(new Obstruction("no", List.of())));
    assertThatThrownBy(suite::refusesWhatItCannotServe).hasMessageContaining("no witness");
    assertThatThrownBy(suite::findsDistances).hasMessageContaining("supports none");
  }

  @Test
  void providerThatRefusesTooMuch() {
    assertThatThrownBy(refusing(Complex::whyNotRamified)::refusesWhatItCannotServe)
        .hasMessageContainingAll("whether the complex is supported", "these 11 vertices");
  }

  @Test
  void providerThatIsNotRegistered() {
    OracleProvider unlisted =
        new BruteForceProvider() {
          @Override
          public String name() {
            return "unlisted";
          }
        };
    assertThatThrownBy(new Suite(unlisted)::isRegistered).hasMessageContaining("META-INF/services");
  }

  private static OracleContract afterBoundary(BiConsumer<Complex, Boundary> damage) {
    return suite(
        c ->
            new Searching(c) {
              @Override
              public void boundary(int from, int to, Boundary out) {
                super.boundary(from, to, out);
                damage.accept(complex, out);
              }
            });
  }

  private static OracleContract suite(Function<Complex, Oracle> factory) {
    return new Suite(
        new BruteForceProvider() {
          @Override
          public Oracle build(Complex complex) {
            return factory.apply(complex);
          }
        });
  }

  private static OracleContract refusing(Function<Complex, Optional<Obstruction>> why) {
    return new Suite(
        new BruteForceProvider() {
          @Override
          public Optional<Obstruction> whyUnsupported(Complex complex) {
            return why.apply(complex);
          }
        });
  }

  /** Private, so that JUnit does not run it. */
  private static final class Suite extends OracleContract {
    private final OracleProvider provider;

    Suite(OracleProvider provider) {
      this.provider = provider;
    }

    @Override
    protected OracleProvider provider() {
      return provider;
    }

    @Override
    protected boolean shouldSupport(Complex complex) {
      return true;
    }
  }
}
