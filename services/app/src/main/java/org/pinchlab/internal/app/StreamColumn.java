package org.pinchlab.internal.app;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.Words;

/** A column of a CSV stream table, with the ways its heading is spelt, in lower case and without punctuation. */
enum StreamColumn {
    NAME("name", "name stream streamname"),
    KIND("kind", "kind type"),
    SUPPLY("supply", "supply ts tsupply tin tinspec supplytemperature"),
    TARGET("target", "target tt ttarget tout toutspec targettemperature"),
    CP("cp", "cp mcp fcp"),
    DUTY("duty", "duty q heatload"),
    DT_CONTRIBUTION("dtContribution", "dtcontribution dtcont"),
    H("h", "h htc hcoeff"),
    NOTES("notes", "notes note remarks remark comments comment description");

    private final String field;
    private final String spellings;

    StreamColumn(String field, String spellings) {
        this.field = field;
        this.spellings = spellings;
    }

    static StreamColumn headed(String heading) {
        String spelling = heading.toLowerCase(Locale.ROOT).replaceAll("[\\s\\h_.-]", "");
        return Arrays.stream(values())
                .filter(column -> List.of(column.spellings.split(" ")).contains(spelling))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "",
                        Words.quote(heading) + " is not a known column. "
                                + Words.suggest(
                                        heading,
                                        Arrays.stream(values())
                                                .map(StreamColumn::field)
                                                .toList())));
    }

    String field() {
        return field;
    }

    /** What a number in it measures, where {@code heat} is a power or an energy per mass. */
    Measure measure(Dimension heat) {
        return switch (this) {
            case SUPPLY, TARGET -> Measure.TEMPERATURE;
            case CP -> Measure.of(heat.per(Dimension.TEMPERATURE));
            case DUTY -> Measure.of(heat);
            case DT_CONTRIBUTION -> Measure.TEMPERATURE_DIFFERENCE;
            case H -> Measure.of(Dimension.TRANSFER_COEFFICIENT);
            case NAME, KIND, NOTES -> Measure.NUMBER;
        };
    }
}
