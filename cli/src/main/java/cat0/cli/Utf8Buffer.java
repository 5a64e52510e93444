package cat0.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;

/** Text that grows as UTF-8 bytes, and is written with no further copy. */
final class Utf8Buffer {
  private static final int MOST_LONG_BYTES = 20;

  private byte[] bytes = new byte[1 << 10];
  private int size;

  int size() {
    return size;
  }

  Utf8Buffer append(char ascii) {
    reserve(1);
    bytes[size++] = (byte) ascii;
    return this;
  }

  Utf8Buffer append(String text) {
    byte[] encoded = text.getBytes(UTF_8);
    reserve(encoded.length);
    System.arraycopy(encoded, 0, bytes, size, encoded.length);
    size += encoded.length;
    return this;
  }

  /** Appends the shortest text that reads back to the same double; whole numbers have no point. */
  Utf8Buffer append(double value) {
    long whole = (long) value;
    if ((double) whole != value || Math.abs(value) >= 1e15) {
      return append(NumberOutput.toString(value, true));
    }
    reserve(MOST_LONG_BYTES);
    size = NumberOutput.outputLong(whole, bytes, size);
    return this;
  }

  /** Writes the text out, and empties the buffer. */
  void drainTo(OutputStream out) throws IOException {
    out.write(bytes, 0, size);
    size = 0;
  }

  @Override
  public String toString() {
    return new String(bytes, 0, size, UTF_8);
  }

  private void reserve(int more) {
    if (more > bytes.length - size) {
      bytes = Arrays.copyOf(bytes, Math.max(2 * bytes.length, Math.addExact(size, more)));
    }
  }
}
