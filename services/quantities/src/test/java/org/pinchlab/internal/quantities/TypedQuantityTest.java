package org.pinchlab.internal.quantities;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.InvalidInputException;

class TypedQuantityTest {
    private static double read(String text, String unit, NumberFormat format) {
        Unit bare = Unit.of(unit);
        Measure measure = new Measure(bare.dimension(), unit.equals("°C"));
        return measure.fromSi(TypedQuantity.read(text, format).toSi(measure, bare), bare);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            7500 | kW | 7500
            7,5 MW | kW | 7500
            7.5MW | kW | 7500
            7500 kw. | kW | 7500
            Q = 7500 kJ/s | kW | 7500
            10 000 | kW | 10000
            10\u202f000,5 | kW | 10000.5
            10'000 | kW | 10000
            1,234,567 | kW | 1234567
            1.234.567 | kW | 1234567
            1,00,000 | kW | 100000
            1,234.5 | kW | 1234.5
            1.234,5 | kW | 1234.5
            0,125 | kW | 0.125
            1234,567 | kW | 1234.567
            23.970 | kW | 23.97
            .5 | kW | 0.5
            5. | kW | 5
            5.15×10^4 | kW | 51500
            5,15 x 10⁴ kW | kW | 51500
            5.15*10**4 | kW | 51500
            5.15E+4 | kW | 51500
            2·10⁻³ MW | kW | 2
            −3 | kW | -3
            -2^2 | kW | -4
            ７５００ | kW | 7500
            3412141.633 Btu/h | kW | 1000
            3.412141633 MMBtu/hr | kW | 1000
            7 MW + 500 kW | kW | 7500
            3 kW/K * (145 - 25) K | kW | 360
            31500/210 | kW/K | 150
            31500/210 kW/K | kW/K | 150
            31500 kW / 210 K | kW/K | 150
            31500 kW/(250 °C - 40 °C) | kW/K | 150
            0.15 MW/°C | kW/K | 150
            150 kW K-1 | kW/K | 150
            1895.634241 Btu/(h °F) | kW/K | 1
            83.6 m2 | m² | 83.6
            83.6m^2 | m² | 83.6
            100 ft² | m² | 9.290304
            350 W/m2K | kW/(m² K) | 0.35
            350 W/m²/K | kW/(m² K) | 0.35
            350 W·m⁻²·K⁻¹ | kW/(m² K) | 0.35
            350 W/m2.°C | kW/(m² K) | 0.35
            1 Btu/hr-ft2-F | W/(m² K) | 5.678263341
            4.18 kJ/kgK | J/(kg K) | 4180
            1 Btu/lb | kJ/kg | 2.326
            3.6 t/h | kg/s | 1
            23% | "" | 0.23
            150ºC | °C | 150
            150 deg C | °C | 150
            150 degrees Celsius | °C | 150
            150 ℃ | °C | 150
            150c | °C | 150
            150° | °C | 150
            36 degrees | K | 36
            100 sq ft | m² | 9.290304
            59.9 square metres | m² | 59.9
            7500 [kW] | kW | 7500
            7.5 × 10^{3} | kW | 7500
            3.412141633 MM Btu/h | kW | 1000
            (60-20)/LN(60/20) | K | 36.40956907
            log10(1000) | "" | 3
            423.15 K | °C | 150
            284 °F | °C | 140
            -40 F | °C | -40
            491.67 °R | °C | 0
            180 - 60 °C | °C | 120
            150 °C - 10 K | °C | 140
            (100 °C + 50 °C)/2 | °C | 75
            36.4 °C | K | 36.4
            108 °F | K | 60
            150 °C - 140 °C | K | 10
            (60-20)/ln(60/20) | K | 36.40956907
            """)
    void readsNumbersAsPeopleTypeThem(String text, String unit, double expected) {
        assertThat(read(text, unit, NumberFormat.UNKNOWN)).isCloseTo(expected, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            about a lot | expected a number
            10000 kg | this is a mass, but a power (heat flow) is wanted, for example in kW
            7500 kJ | this is an energy
            7,500 | could mean 7500 or 7.5
            7.5 mw | could be mW or MW
            5 furlongs | “furlongs” is not a known unit
            5 kW/furlong | “furlong” is not a known unit
            1,23,4 | not grouped in threes
            1.2.3 | not grouped in threes
            75 00 | expected a unit or an operator
            1234 567 | not grouped in threes
            1/0 | divides by zero
            150° | this is a temperature
            40/log(3) | could be ln or log10
            1e999 | no finite value
            1e200 | too large
            NaN | expected a number
            (5 | closing bracket
            5 + | ends where a number should follow
            5 kW + 3 kg | adds a power (heat flow) and a mass
            10 K + 140 °C | mixes temperature scales
            """)
    void saysWhyATextCannotBeRead(String text, String reason) {
        assertThatThrownBy(() -> read(text, "kW", NumberFormat.UNKNOWN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en-US,en;q=0.9 | 7,500 | 7500
            en-GB | 7,5 | 7.5
            de-DE | 7,500 | 7.5
            de-DE | 7.500 | 7500
            de-DE | 7.5 | 7.5
            de-DE | 7.500e3 | 7500
            de-CH | 7.500 | 7.5
            nb-NO | 7,500 | 7.5
            nb-NO | 23.970 | 23.97
            en;q=0.2,fr;q=0.8 | 7,500 | 7.5
            """)
    void theLanguageDecidesOnlyWhatCouldMeanTwoThings(String header, String text, double expected) {
        assertThat(read(text, "kW", NumberFormat.ofLanguages(header))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"*", "", "zz", ";;q=", "-", "en;q=0"})
    void aHeaderWithNoKnownLanguageDecidesNothing(String header) {
        assertThat(NumberFormat.ofLanguages(header)).isEqualTo(NumberFormat.UNKNOWN);
    }

    @ParameterizedTest
    @CsvSource({
        "83.8, 0.05",
        "40, 0.5",
        "3500, 5",
        "56100, 50",
        "12345, 0.5",
        "1.66e5, 500",
        "1.66*10^5, 500",
        "-7.50, 0.005",
        "1/3, 0",
        "0e999, 0"
    })
    void knowsHowFarTheWriterMayHaveRounded(String text, double rounding) {
        assertThat(TypedQuantity.read(text, NumberFormat.UNKNOWN).rounding()).isCloseTo(rounding, within(1e-9));
    }

    @Test
    void refusesLongAndDeepText() {
        assertThatThrownBy(() -> read("1".repeat(201), "kW", NumberFormat.UNKNOWN))
                .hasMessageContaining("200 characters");
        assertThatThrownBy(() -> read("(".repeat(40) + "1" + ")".repeat(40), "kW", NumberFormat.UNKNOWN))
                .hasMessageContaining("nested");
        assertThatThrownBy(() -> read("5 kW " + "(".repeat(16) + "m" + ")^4".repeat(16), "kW", NumberFormat.UNKNOWN))
                .hasMessage("the powers in its unit are too high");
        assertThatThrownBy(() -> Unit.of("((%^4)^4)^4")).hasMessage("the powers in its unit are too high");
    }

    @Property(seed = "1")
    void whatIsShownReadsBackTheSame(@ForAll @DoubleRange(min = -1e14, max = 1e14) double value) {
        assertThat(read(Figures.grouped(value, 10), "kW", NumberFormat.UNKNOWN))
                .isCloseTo(value, within(Math.abs(value) * 1e-9));
    }

    @Property(seed = "2", tries = 20_000)
    void anyTextGivesAFiniteValueOrAReason(@ForAll("jumble") String text, @ForAll NumberFormat format) {
        try {
            assertThat(read(text, "kW", format)).isFinite();
        } catch (InvalidInputException refused) {
            assertThat(refused.reason()).isNotBlank();
        }
    }

    @Provide
    Arbitrary<String> jumble() {
        return Arbitraries.of(
                        "1", "0", "500", "9999", ".", ",", " ", "'", "e", "-", "+", "*", "/", "^", "(", ")", "kW", "K",
                        "°", "C", "m", "²", "x", "ln", "%", "=", "\ud83d")
                .list()
                .ofMaxSize(12)
                .map(pieces -> String.join("", pieces));
    }
}
