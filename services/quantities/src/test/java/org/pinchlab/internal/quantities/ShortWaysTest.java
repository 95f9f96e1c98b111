package org.pinchlab.internal.quantities;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each short way must give just what the general one does. */
class ShortWaysTest {
    @Property(seed = "1", tries = 5000)
    void aPlainNumberIsReadAsByTheFullReader(
            @ForAll @Chars({'0', '1', '5', '9', '.', '-'}) @StringLength(max = 17) String text,
            @ForAll NumberFormat format) {
        TypedQuantity plain = PlainNumber.read(text, format);
        if (plain != null) {
            assertThat(plain).isEqualTo(new QuantityReader(new TextCursor(text), format).read());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-0", "3500", "120000", "007000", "-12.5", ".5", "7.500", "123456789.012345"})
    void usualNumbersTakeTheShortWay(String text) {
        assertThat(PlainNumber.read(text, NumberFormat.UNKNOWN))
                .isEqualTo(new QuantityReader(new TextCursor(text), NumberFormat.UNKNOWN).read());
    }

    /** Among these are ties, and values a hair from a tie or from a power of ten. */
    @Property(seed = "1", tries = 5000)
    void roundingIsAsInDecimal(
            @ForAll @IntRange(min = -2000, max = 2000) int digits,
            @ForAll @IntRange(min = -25, max = 25) int exponent,
            @ForAll @IntRange(min = 1, max = 17) int hair,
            @ForAll @IntRange(min = 1, max = 10) int figures) {
        double value = 5 * digits * Math.pow(10, exponent) * (1 - Math.pow(10, -hair));
        BigDecimal expected =
                BigDecimal.valueOf(value).round(new MathContext(12)).round(new MathContext(figures));

        assertThat(Figures.round(value, figures)).isEqualTo(expected.doubleValue());
        assertThat(new BigDecimal(Figures.of(value, figures))).isEqualByComparingTo(expected);
    }
}
