package org.pinchlab.internal.quantities;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonFieldsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"a": 1, "a": 2} | the field “a” appears twice
            {"a": [1         | it ends before every bracket and quotation mark is closed
            {} {}            | there is more after its end
            {"a": [1}}       | the brackets do not match
            {"a": 1 "b": 2}  | a comma or a closing bracket should come here
            {"a" 1}          | a colon should come here
            {'a': 1}         | a name in double quotes should come here
            {"a": hot}       | text needs double quotes
            {"a": NaN}       | a number must be finite
            {"a": 1.}        | a number is written like 12, -0.5 or 1.5e3
            {"a": "b\tc"}    | it holds a line break inside quotes, or an invisible character
            {"a": "C:\\data"} | a backslash in text must be doubled
            {"a": /* */ 1}   | it cannot hold comments
            {"a": @}         | this character cannot stand here
            """)
    void whatIsNoJsonIsToldWhyInPlainWords(String text, String cause) {
        assertThatThrownBy(() -> JsonFields.parse(text.getBytes(UTF_8)))
                .hasMessageStartingWith("is not valid JSON at line 1, column ")
                .hasMessageEndingWith(": " + cause);
    }

    @Test
    void aLongNameIsNotRepeatedWhole() {
        String name = "n".repeat(40_000);
        JsonFields fields = JsonFields.of(JsonFields.parse(("{\"" + name + "\": 1}").getBytes(UTF_8)));
        assertThatThrownBy(() -> fields.object(name)).hasMessage("n".repeat(200) + "…: must be an object, but is “1”");
        assertThat(Words.suggest(name + "x", List.of(name))).isEqualTo("Use " + "n".repeat(40) + "….");
    }
}
