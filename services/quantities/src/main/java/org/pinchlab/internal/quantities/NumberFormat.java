package org.pinchlab.internal.quantities;

import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** How a person writes numbers. It decides only texts that could be read two ways, such as {@code 7,500}. */
public enum NumberFormat {
    /** A point is a decimal point, and {@code 7,500} is refused. */
    UNKNOWN,
    /** 1,234.5 */
    DECIMAL_POINT,
    /** 1.234,5 */
    DECIMAL_COMMA,
    /** 1 234,5: a point never groups digits, so it too is a decimal mark. */
    DECIMAL_COMMA_SPACED;

    private static final Set<String> LANGUAGES = Arrays.stream(Locale.getAvailableLocales())
            .map(Locale::getLanguage)
            .filter(code -> !code.isEmpty())
            .collect(Collectors.toUnmodifiableSet());

    /** The format of the most preferred known language in an {@code Accept-Language} header. */
    public static NumberFormat ofLanguages(@Nullable String header) {
        if (header == null || header.length() > 500) {
            return UNKNOWN;
        }
        try {
            return Locale.LanguageRange.parse(header).stream()
                    .filter(range -> range.getWeight() > 0)
                    .map(range -> Locale.forLanguageTag(range.getRange()))
                    .filter(locale -> LANGUAGES.contains(locale.getLanguage()))
                    .findFirst()
                    .map(NumberFormat::of)
                    .orElse(UNKNOWN);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return UNKNOWN;
        }
    }

    private static NumberFormat of(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return switch (symbols.getDecimalSeparator()) {
            case '.' -> DECIMAL_POINT;
            case ',' -> symbols.getGroupingSeparator() == '.' ? DECIMAL_COMMA : DECIMAL_COMMA_SPACED;
            default -> UNKNOWN;
        };
    }
}
