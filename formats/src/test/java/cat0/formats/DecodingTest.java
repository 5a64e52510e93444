package cat0.formats;

import static cat0.formats.Samples.edges;
import static cat0.formats.Samples.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import cat0.core.InputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecodingTest {
  private static final String TEXT = "Köln b 2\r\nb c 3\r\n";
  private static final ComplexReader READER = Formats.reader();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void findsTheEncodingFromItsMarkEvenInsideGzip(String charset) throws IOException {
    byte[] bytes = ("\uFEFF" + TEXT).getBytes(Charset.forName(charset));
    assertThat(edges(read(READER, "e", bytes))).containsExactly("Köln~b=2", "b~c=3");
    assertThat(edges(read(READER.encoding(ISO_8859_1), "e", gzip(bytes)))).contains("Köln~b=2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
  void findsUtf16WithNoMark(String charset) {
    assertThat(edges(read(READER, "e", TEXT.getBytes(Charset.forName(charset)))))
        .contains("Köln~b=2");
  }

  @Test
  void neverGuessesACodePage() {
    byte[] latin = ("a b\n" + TEXT).getBytes(ISO_8859_1);
    assertThatThrownBy(() -> read(READER, "e", latin))
        .hasMessageContainingAll("line 2", "encoding");
    assertThat(edges(read(READER.encoding(ISO_8859_1), "e", latin))).contains("Köln~b=2");
    assertThat(edges(read(READER, "e", "# Köln\na b # ö\n".getBytes(ISO_8859_1)))).hasSize(1);
  }

  @Test
  void readsEveryMemberOfGzipFromASlowPipe() throws IOException {
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    both.write(gzip("a b\r".getBytes(UTF_8)));
    both.write(gzip("\nb c\n".getBytes(UTF_8)));
    InputStream trickle =
        new ByteArrayInputStream(both.toByteArray()) {
          @Override
          public synchronized int read(byte[] into, int start, int length) {
            return super.read(into, start, Math.min(length, 1));
          }

          @Override
          public synchronized int available() {
            return 0;
          }
        };
    assertThat(edges(READER.read(trickle, "-"))).hasSize(2);
  }

  @Test
  void refusesWhatIsNotWholeText() throws IOException {
    byte[] whole = gzip(TEXT.getBytes(UTF_8));
    assertThatThrownBy(() -> read(READER, "e.gz", Arrays.copyOf(whole, whole.length - 9)))
        .hasMessageContaining("cut short");
    Samples.assertRefused("e", "PK\3\4....", "archive");
    Samples.assertRefused("e", "a b 1\nb c\0\0\0", "line 2", "not text");
    assertThatThrownBy(() -> Formats.read(Path.of("absent.edges")))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("absent.edges", "no such file");
  }

  @Test
  void readsLinesLongerThanItsBuffer() {
    String name = "n".repeat(200_000);
    assertThat(read("e.edges", "a b\r\nb " + name + "\r\n").name(2)).isEqualTo(name);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(bytes);
    }
    return packed.toByteArray();
  }
}
