package cat0.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PointTest {
  private final Complex wheel = RecognitionTest.wheel(5).build();

  @ParameterizedTest
  @CsvSource({
    "hub/s0:0.25, s0/hub:0.75",
    "hub/s0:0.5/s1:0.25, r0/s0:0.75/s1:0.5",
    "hub/s0:0.5/s1:0.25, hub/s1:0.25/s0:0.5",
    "hub/s0:1/s1:1, r0",
    "hub/s0:0/s1:0, hub",
    "hub/s0:0.25/s1:1, s1/r0:0.25",
    "hub/s1:1/s0:0.25, s1/r0:0.25"
  })
  void onePlaceIsOnePoint(String first, String second) {
    assertThat(wheel.point(first))
        .isEqualTo(wheel.point(second))
        .hasSameHashCodeAs(wheel.point(second));
    assertThat(wheel.point(wheel.point(first).toString())).isEqualTo(wheel.point(first));
  }

  @Test
  void tinyMovesAreNotRoundedAway() {
    assertThat(wheel.point("hub/s0:1e-30")).isNotEqualTo(wheel.point("hub/s0:2e-30"));
    assertThat(wheel.point("s0/hub:1e-30")).isNotEqualTo(wheel.point("s0/hub:2e-30"));
    assertThat(wheel.point("hub/s0:0.25")).isNotEqualTo(wheel.point("s0/hub:0.25"));
    assertThat(wheel.point("hub/s0:0.723/s1:0.1")).hasToString("hub/s0:0.723/s1:0.1");
  }

  @ParameterizedTest
  @CsvSource({
    "Hbu, the nearest name is 'hub'",
    "hub/r0:0.5, r0 is not a neighbour of hub",
    "hub/s0:1.5, not from 0 to 1",
    "hub/s0:NaN, neighbour:fraction",
    "hub/s0:0.5f, neighbour:fraction",
    "hub/s0, neighbour:fraction",
    "hub/s0:0.5/s2:0.5, span no rectangle",
    "hub/s0:0/s2:1, span no rectangle",
    "hub/s0:0.5/s0:0.25, twice",
    "'', empty"
  })
  void explainsWhatIsNotAPoint(String text, String complaint) {
    assertThatThrownBy(() -> wheel.point(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(complaint);
  }

  @Test
  void suggestsANameInALargeComplexToo() {
    Complex large = RecognitionTest.wheel(3000).build();
    assertThatThrownBy(() -> large.point("hubb")).hasMessageContaining("'hub'");
  }

  @Test
  void findsAnAccentedNameHoweverItIsComposed() {
    Complex complex = Complex.builder().edge("café", "nai\u0308ve").build();
    assertThat(complex.point("cafe\u0301/naïve:1")).isEqualTo(complex.point(1));
  }

  @Property(seed = "1", tries = 300)
  void everyNameReadsBack(
      @ForAll
          @StringLength(min = 1, max = 6)
          @CharRange(from = '0', to = '2')
          @Chars({' ', '/', ':', ',', '%', '"', '\t', '\n', 'F', 'é', '\u00a0', '中'})
          String name) {
    String lookAlike = PointSyntax.escape(name) + "%20";
    Complex complex = Complex.builder().edge(name + " ", lookAlike).edge(lookAlike, name).build();
    for (int v = 0; v < 3; v++) {
      Point point = complex.point(v).toward(complex.neighbor(v, 0), 0.125);
      assertThat(point.toString()).doesNotContainAnyWhitespaces().doesNotContain(",");
      assertThat(complex.point(point.toString())).isEqualTo(point);
      assertThat(complex.point(complex.point(v).toString()).vertex()).isEqualTo(v);
      assertThat(complex.vertex(complex.name(v))).isEqualTo(v);
    }
  }
}
