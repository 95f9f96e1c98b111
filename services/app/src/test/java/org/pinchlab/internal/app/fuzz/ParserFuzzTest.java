package org.pinchlab.internal.app.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.app.fuzz.Fuzz.Case;
import org.pinchlab.internal.exercise.Exercise;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.Engines;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.exercise.view.SolutionWriter;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.StreamEntry;
import org.pinchlab.internal.files.StreamFile;
import org.pinchlab.internal.files.StreamFiles;
import org.pinchlab.internal.files.roster.Roster;
import org.pinchlab.internal.files.roster.RosterFile;
import org.pinchlab.internal.gateway.request.AnswerRequests;
import org.pinchlab.internal.gateway.request.NetworkRequests;
import org.pinchlab.internal.grading.AnswerKey;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.Marker;
import org.pinchlab.internal.grading.Verdict;
import org.pinchlab.internal.grading.author.Checked;
import org.pinchlab.internal.grading.author.Checking;
import org.pinchlab.internal.grading.author.FileFault;
import org.pinchlab.internal.grading.author.Preview;
import org.pinchlab.internal.grading.author.Previewing;
import org.pinchlab.internal.network.NetworkEngine;
import org.pinchlab.internal.network.Proposal;
import org.pinchlab.internal.network.check.Simulator;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Measure;
import org.pinchlab.internal.quantities.NumberFormat;
import org.pinchlab.internal.quantities.TypedQuantity;
import org.pinchlab.internal.quantities.Unit;
import org.pinchlab.targeting.Targeting;

/** What is read is also worked with, since input that is taken and then breaks something is the same fault. */
class ParserFuzzTest {
    private static final Engines ENGINES = new LocalEngines();
    private static final List<NumberFormat> FORMATS = List.of(NumberFormat.values());
    private static final List<String> FORMULAS = List.of(
            "cp * (hot - cold) / 2",
            "-5 °C + 2 * drop",
            "(hot - cold - drop) / ln((hot - cold) / drop)",
            "0.023 * ratio^0.8 * sqrt(4 m^2) * pi",
            "max(cp, 2.5e3 W/K, abs(-cp)) * exp(-ratio) * log10(100)",
            "1 / (1 / 600 W/(m² K) + 0.2 m2 K/kW)",
            "cp * lmtd(hot, hot - drop, cold, cold + 15 K, arrangement = parallel)",
            "hfg(hot) * 2 t/h",
            "ratio * exergyChange(hot, cold, 25 °C, cp = 2 * cp)");
    private static final String AROUND_A_FORMULA = """
            format: 1
            title: A formula
            text: Work it out.
            givens: {hot: 150 °C, cold: 30 °C, drop: 40 K, cp: 4 kW/K, ratio: {value: 2, vary: [1, 3]}}
            steps: {x: %s}
            parts: {x: {ask: What is it?}}
            """;

    @Test
    void quantities() throws Exception {
        Fuzz.run("quantity", 2000, mutator -> {
            NumberFormat format = mutator.pick(FORMATS);
            return Case.of(mutator.text(mutator.pick(Inputs.QUANTITIES)), text -> {
                TypedQuantity typed = TypedQuantity.read(text, format);
                Measure measure = Measure.of(typed.unitOr(Unit.NONE).dimension());
                return List.of(typed, measure.show(typed.toSi(measure, Unit.NONE), measure.usualUnit(), 7));
            });
        });
    }

    @Test
    void formulas() throws Exception {
        Fuzz.run(
                "formula",
                300,
                mutator -> Case.of(
                        mutator.text(mutator.pick(FORMULAS)),
                        formula -> preview(AROUND_A_FORMULA.formatted(Json.write(formula)), 1)));
    }

    @Test
    void streamTables() throws Exception {
        Fuzz.run("table", 200, mutator -> {
            byte[] bytes = Inputs.streamTable(mutator);
            ReadOptions options =
                    mutator.oneIn(4) ? new ReadOptions(mutator.pick(FORMATS), null, null) : ReadOptions.NONE;
            return new Case(bytes, () -> {
                StreamFile file = StreamFiles.read(bytes, options);
                return List.of(file, Targeting.target(StreamEntry.table(10.0, file.streams())));
            });
        });
    }

    @Test
    void rosters() throws Exception {
        Fuzz.run("roster", 100, mutator -> {
            byte[] bytes = Inputs.roster(mutator);
            return new Case(bytes, () -> {
                Roster roster = RosterFile.read(bytes, null);
                refuseFor(roster.people().stream().map(Roster.Entry::problem).filter(Objects::nonNull));
                return roster;
            });
        });
    }

    @Test
    void exercises() throws Exception {
        Fuzz.run("exercise", 70, mutator -> {
            long variant = mutator.pick(List.of(0L, 0L, 7L));
            return Case.of(
                    Inputs.exercise(mutator),
                    mutator.oneIn(25) ? ParserFuzzTest::check : yaml -> preview(yaml, variant));
        });
    }

    @Test
    void answers() throws Exception {
        record Right(AnswerKey key, Map<String, JsonNode> sheet, String part) {}
        List<Right> numbers = new ArrayList<>();
        List<Right> others = new ArrayList<>();
        for (String yaml : Inputs.EXERCISES) {
            Exercise exercise = ExerciseFile.parse(yaml);
            AnswerKey key = AnswerKey.of(MarkScheme.of(exercise), 0, ENGINES);
            Map<String, JsonNode> sheet = new TreeMap<>();
            new SolutionWriter(exercise, key.values(), ENGINES)
                    .solution()
                    .answers()
                    .forEach(answer -> {
                        String value = answer.value();
                        sheet.put(
                                answer.part(), Inputs.json(value.matches("(?s)[\\[{].*") ? value : Json.write(value)));
                        (exercise.part(answer.part()) instanceof NumberPart ? numbers : others)
                                .add(new Right(key, sheet, answer.part()));
                    });
        }
        Fuzz.run("answer", 200, mutator -> {
            Right right = mutator.pick(mutator.oneIn(3) ? numbers : others);
            NumberFormat format = mutator.pick(FORMATS);
            // The other parts may follow from it, and it from them.
            Map<String, Object> sheet = new TreeMap<>();
            right.sheet.forEach((part, answer) -> {
                if (part.equals(right.part) || mutator.oneIn(3)) {
                    sheet.put(part, answer.isTextual() ? mutator.text(answer.asText()) : mutator.document(answer));
                } else if (mutator.oneIn(2)) {
                    sheet.put(part, answer);
                }
            });
            return Case.of(Json.write(Map.of("answers", sheet)), request -> {
                Grade grade = Marker.mark(right.key, AnswerRequests.answers(fields(request), format), ENGINES);
                assertThat(grade.score()).isBetween(0.0, 1.0);
                refuseFor(Stream.of(grade.parts().get(right.part))
                        .filter(part -> part.verdict() == Verdict.INVALID)
                        .map(Grade.PartGrade::message));
                return grade;
            });
        });
    }

    @Test
    void networksToCheck() throws Exception {
        Fuzz.run(
                "check",
                200,
                mutator -> Case.of(
                        Inputs.network(mutator),
                        request -> NetworkEngine.CHECK.solve(NetworkRequests.toCheck(fields(request)))));
    }

    @Test
    void networksToSimulate() throws Exception {
        Fuzz.run(
                "simulation",
                200,
                mutator -> Case.of(Inputs.network(mutator), request -> {
                    Proposal proposal = NetworkRequests.toSimulate(fields(request));
                    return Simulator.simulate(proposal.problem(), proposal.network());
                }));
    }

    private static JsonFields fields(String request) {
        return JsonFields.of(JsonFields.parse(request.getBytes(UTF_8)));
    }

    /** The variant, its key, the problem, the solution and the wrong answers that would be named. */
    private static Preview preview(String yaml, long variant) {
        Previewing previewing = new Previewing(MarkScheme.of(ExerciseFile.parse(yaml)), variant, NumberFormat.UNKNOWN);
        runAll(previewing::advance);
        Preview preview = previewing.result();
        refuseFor(preview.faults().stream().map(FileFault::text));
        return preview;
    }

    /** Many variants, and the author's tests. */
    private static Checked check(String yaml) {
        Checking checking = new Checking(MarkScheme.of(ExerciseFile.parse(yaml)));
        runAll(checking::advance);
        refuseFor(checking.result().faults().stream().map(FileFault::text));
        return checking.result();
    }

    private static void runAll(Predicate<Engines> stages) {
        while (stages.test(ENGINES)) {
            // Each call works one stage.
        }
    }

    /** For what tells its faults in its result. */
    private static void refuseFor(Stream<String> faults) {
        faults.findFirst().ifPresent(fault -> {
            throw new InvalidInputException("", fault);
        });
    }
}
