package org.emap.logs.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberParserTest {
  private final NumberParser parser = new NumberParser();

  @Property(seed = "1")
  void fifteenDigitsGiveTheSameDoubleAsTheJdkEvenWhenPadded(
      @ForAll @LongRange(min = -999_999_999_999_999L, max = 999_999_999_999_999L) long digits,
      @ForAll @IntRange(min = 1, max = 15) int decimals) {
    String text = BigDecimal.valueOf(digits, decimals).toPlainString();
    assertThat(parser.parse(text)).isEqualTo(Double.parseDouble(text));
    assertThat(parser.parse(text.replace('.', ',') + "00000")).isEqualTo(Double.parseDouble(text));
  }

  @Property(seed = "2")
  void everyDoubleComesBackWithinTwoUnitsInTheLastPlace(@ForAll long seed) {
    Random random = new Random(seed);
    double value = random.nextGaussian() * Math.pow(10, random.nextInt(16) - 5);
    assertThat(parser.parse(Double.toString(value))).isCloseTo(value, within(2 * Math.ulp(value)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "-", ".", "1.2.3", "1e", "e5", "1e999", "1d", "0x10", "Infinity", "1 2"})
  void anythingElseIsNotANumber(String text) {
    assertThat(parser.parse(text)).isNaN();
  }
}
