package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.grading.author.FileFault;
import org.pinchlab.internal.grading.author.FileOutline;
import org.pinchlab.internal.grading.author.Offer;
import org.pinchlab.internal.grading.author.Preview;
import org.pinchlab.internal.grading.author.Preview.Trap;
import org.pinchlab.internal.grading.author.Previewing;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.NumberFormat;

class PreviewingTest {
    private static final String COOLER = Fixtures.source("oil-cooler");

    private static Preview preview(String source, long variant, NumberFormat format) {
        Previewing previewing = new Previewing(MarkScheme.of(ExerciseFile.parseDraft(source)), variant, format);
        boolean more;
        do {
            more = previewing.advance(Fixtures.ENGINES);
        } while (more);
        return previewing.result();
    }

    private static Preview preview(String source) {
        return preview(source, 0, NumberFormat.UNKNOWN);
    }

    private static String withOffers(String source, Preview preview) {
        return source.replace(
                "\nparts:\n",
                preview.outline().offers().stream()
                        .map(offer -> "  " + offer.id() + ": " + Json.write(offer.part()) + "\n")
                        .collect(Collectors.joining("", "\nparts:\n", "")));
    }

    static List<String> included() {
        return Fixtures.INCLUDED;
    }

    @ParameterizedTest
    @MethodSource("included")
    void everyOfferCanBeTakenAndIsThenOfferedNoMore(String id) {
        Preview before = preview(Fixtures.source(id));
        Preview after = preview(withOffers(Fixtures.source(id), before));
        assertThat(after.faults()).isEmpty();
        assertThat(after.outline().offers()).isEmpty();
        assertThat(after.problem().parts())
                .hasSize(before.problem().parts().size()
                        + before.outline().offers().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "parts:", "parts: {}"})
    void aFileWithNoPartsStillHasItsOutline(String parts) {
        String source = Fixtures.source("four-streams");
        Preview preview = preview(source.substring(0, source.indexOf("parts:")) + parts);
        assertThat(preview.faults())
                .extracting(FileFault::field, FileFault::cause)
                .containsExactly(tuple("parts", "needs at least one part"));
        assertThat(preview.outline().givens()).contains(new FileOutline.Named("H1.supply", "°C", 250.0));
        assertThat(preview.outline().results()).contains(new FileOutline.Named("targets.hotUtility", "kW", 7500.0));
        assertThat(preview.outline().offers())
                .map(Offer::id)
                .containsSubsequence(
                        "cpH1",
                        "shifted",
                        "cascade",
                        "hotUtility",
                        "pinchHot",
                        "composites",
                        "grandComposite",
                        "network");
    }

    @Test
    void aResultThatHasNoValueIsNotOffered() {
        assertThat(preview(Fixtures.source("slingshot")).outline().offers())
                .map(Offer::id)
                .contains("heatRecovery")
                .doesNotContain("pinchShifted", "coldUtility", "cascade");
    }

    @Test
    void aVariantThatCannotBeWorkedLeavesTheOutline() {
        Preview preview = preview(COOLER.replace("coldOut = 35", "coldOut = 135"));
        assertThat(preview.faults())
                .extracting(FileFault::line, FileFault::field)
                .containsExactly(tuple(11, "steps.drive"));
        assertThat(preview.problem()).isNull();
        assertThat(preview.outline().offers()).map(Offer::id).containsExactly("drive");
    }

    @ParameterizedTest
    @CsvSource({"counterflow-rating, 7, DECIMAL_COMMA", "four-streams, 0, UNKNOWN", "flow-direction, 3, DECIMAL_POINT"})
    void aTrapThatIsSentBackGetsItsMistake(String id, long variant, NumberFormat format) {
        AnswerKey key = AnswerKey.of(Fixtures.scheme(id), variant, Fixtures.ENGINES);
        assertThat(preview(Fixtures.source(id), variant, format).traps())
                .hasSizeGreaterThan(20)
                .allSatisfy(trap -> assertThat(Marker.mark(
                                        key,
                                        Answers.ofTexts(Map.of(trap.part(), trap.value()), format),
                                        Fixtures.ENGINES)
                                .parts()
                                .get(trap.part())
                                .mistake())
                        .isEqualTo(trap.mistake()));
    }

    @Test
    void theTrapsTakeInChoicesAndTheAuthorsOwn() {
        String source = COOLER.replace("points: 2", "mistakes: {average: {formula: duty / (u * 62.5 K), message: No.}}")
                .replace(
                        "tests:",
                        "  way: {ask: Which?, answer: a, choices: {a: A, b: B, c: {text: C, mistake: zones-ignored}}}\ntests:");
        assertThat(preview(source).traps())
                .extracting(Trap::part, Trap::value, trap -> trap.mistake().id())
                .contains(
                        tuple("area", "10.971 m²", "authored:average"), tuple("duty", "240\u202f000 kW", "unit-scale"))
                .endsWith(tuple("way", "c", "zones-ignored"))
                .noneMatch(trap -> trap.toList().contains("arithmetic-mean"));
    }
}
