package org.pinchlab.internal.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.pinchlab.internal.exercise.NumberPart;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.method.LocalEngines;
import org.pinchlab.internal.grading.Coverage;
import org.pinchlab.internal.grading.MarkScheme;
import org.pinchlab.internal.grading.mistake.Concept;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.grading.simulation.SimulatedAnswers;
import org.pinchlab.internal.quantities.Json;

/** What simulated students answer to the exercise that is measured. Several threads may use it. */
public final class Sheets {
    /** The demo's warm-up, which is the first of its course. */
    public static final String EXERCISE = firstOfCourse();

    /** One student's answers by part: all right, and with one mistake. */
    public record Pair(Map<String, JsonNode> right, Map<String, JsonNode> wrong) {}

    private static final double UNNAMED = 1.0 / 3;

    private final MarkScheme scheme;
    private final boolean numbersOnly;
    private final List<Mistake> mistakes;

    public Sheets(boolean numbersOnly) throws IOException {
        try (InputStream source = Sheets.class.getResourceAsStream("/exercises/" + EXERCISE + ".yaml")) {
            this.scheme = MarkScheme.of(
                    ExerciseFile.parse(new String(requireNonNull(source).readAllBytes(), UTF_8)));
        }
        this.numbersOnly = numbersOnly;
        Set<String> known = Coverage.of(scheme).mistakes();
        SimulatedAnswers written = SimulatedAnswers.on(scheme, 0, new LocalEngines());
        this.mistakes = Stream.of(Mistake.values())
                .filter(mistake -> known.contains(mistake.id()))
                .filter(mistake -> !(numbersOnly && Concept.of(mistake.id()).isOfNetworks()))
                .filter(mistake -> written.with(mistake, new Random(0)).isPresent())
                .toList();
    }

    public MarkScheme scheme() {
        return scheme;
    }

    /** A third of the wrong sheets have a guess that no mistake explains, and the rest any mistake that the exercise can show. */
    public Pair of(long variant) {
        Random random = new Random(new SplittableRandom(variant).nextLong());
        SimulatedAnswers answers = SimulatedAnswers.on(scheme, variant, new LocalEngines());
        Map<String, JsonNode> right = sent(answers.right());
        List<Mistake> candidates = new ArrayList<>(random.nextDouble() < UNNAMED ? List.of() : mistakes);
        Collections.shuffle(candidates, random);
        Map<String, JsonNode> wrong = candidates.stream()
                .map(mistake -> answers.with(mistake, random).map(this::sent).filter(sheet -> !sheet.equals(right)))
                .filter(Optional::isPresent)
                .findFirst()
                .orElseGet(() -> answers.guess(random).map(this::sent))
                .orElseThrow();
        return new Pair(right, wrong);
    }

    /** As the browser sends them: numbers as text, and structures as JSON. */
    private Map<String, JsonNode> sent(Map<String, String> sheet) {
        Map<String, JsonNode> sent = new LinkedHashMap<>();
        sheet.forEach((part, text) -> {
            if (scheme.exercise().part(part) instanceof NumberPart) {
                sent.put(part, TextNode.valueOf(text));
            } else if (!numbersOnly) {
                sent.put(part, Json.read(text, JsonNode.class));
            }
        });
        return sent;
    }

    private static String firstOfCourse() {
        try (InputStream list = Sheets.class.getResourceAsStream("/exercises/course.txt")) {
            return new String(requireNonNull(list).readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .findFirst()
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
