package org.pinchlab.internal.analytics.tally;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.grading.Answers;
import org.pinchlab.internal.grading.DesignMarks;
import org.pinchlab.internal.network.Finding;
import org.pinchlab.internal.network.NetworkUnit;

/** What all of a student's networks for one part have held: their matches, and the streams that ever missed their targets. */
public record Designs(List<Match> matches, Set<String> missed) {
    /** With whatever was found against it. A heater has no {@code hot} and a cooler no {@code cold}. */
    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    public record Match(@Nullable String hot, @Nullable String cold, Set<Finding.Code> faults) {}

    static Designs joined(@Nullable Designs earlier, @Nullable JsonNode answer, DesignMarks marks) {
        List<Match> matches = new ArrayList<>(earlier == null ? List.of() : earlier.matches);
        for (NetworkUnit unit : units(answer)) {
            Set<Finding.Code> faults = EnumSet.noneOf(Finding.Code.class);
            marks.findings().stream()
                    .filter(finding -> unit.name().equals(finding.unit()))
                    .forEach(finding -> faults.add(finding.code()));
            Predicate<Match> same =
                    match -> Objects.equals(match.hot, unit.hot()) && Objects.equals(match.cold, unit.cold());
            matches.stream().filter(same).forEach(match -> faults.addAll(match.faults));
            matches.removeIf(same);
            matches.add(new Match(unit.hot(), unit.cold(), faults));
        }
        Set<String> missed = new TreeSet<>(earlier == null ? Set.of() : earlier.missed);
        marks.findings().stream()
                .filter(finding -> finding.code() == Finding.Code.TARGET_MISSED)
                .flatMap(finding -> Stream.ofNullable(finding.stream()))
                .forEach(missed::add);
        return new Designs(matches, missed);
    }

    /** None where a regrade has renamed the part. */
    private static List<NetworkUnit> units(@Nullable JsonNode answer) {
        try {
            return answer == null ? List.of() : Answers.network(answer).units();
        } catch (InvalidInputException notThisAnswer) {
            return List.of();
        }
    }
}
