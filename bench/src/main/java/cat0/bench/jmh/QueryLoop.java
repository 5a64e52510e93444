package cat0.bench.jmh;

import cat0.core.Point;
import cat0.query.Geodesics;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that the query benchmarks share, and their round through a list of point pairs. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@SuppressWarnings("NullAway.Init") // JMH calls the set-up methods.
public abstract class QueryLoop {
  Geodesics geodesics;

  /** Each pair's two points, one after the other. */
  Point[] ends;

  private int next;

  /** Returns the index in {@link #ends} of the next pair. */
  final int nextPair() {
    next = next + 2 < ends.length ? next + 2 : 0;
    return next;
  }

  final double nextLength() {
    int pair = nextPair();
    return geodesics.distance(ends[pair], ends[pair + 1]);
  }
}
