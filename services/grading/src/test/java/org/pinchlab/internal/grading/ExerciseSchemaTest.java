package org.pinchlab.internal.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.exercise.CascadePart;
import org.pinchlab.internal.exercise.CurvePart;
import org.pinchlab.internal.exercise.Illustration;
import org.pinchlab.internal.exercise.file.ExerciseFile;
import org.pinchlab.internal.exercise.file.ExerciseSchema;
import org.pinchlab.internal.grading.mistake.Mistake;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.rating.Arrangement;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Keeps the JSON Schema in step with the reader. */
class ExerciseSchemaTest {
    private static final JsonNode JSON = JsonFields.parse(ExerciseSchema.bytes());
    private static final Schema SCHEMA =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(JSON);
    private static final String STRANGER = "zzzzzzzzzzzzzzzzzzzz";
    private static final Pattern FIELDS = Pattern.compile("is not a field here\\. Use (.*)\\.");

    /** What no included exercise has. */
    private static final String RARE = """
            format: 1
            title: Rare fields
            text: None.
            streams:
              H: {supply: 150 °C, target: 50 °C, cp: 2 kW/K}
              C: {supply: 20 °C, target: 120 °C, cp: 2 kW/K}
            parts:
              duty: {ask: Duty, answer: H.duty, mistakes: {half: {formula: H.duty / 2, message: Half.}}}
              network:
                ask: Design
                design:
                  dtMin: 10 K
                  solution:
                    units: [{name: A, hot: H, cold: C, duty: 100}, {name: B, hot: H, cold: C, duty: 100}]
                    paths:
                      H: [{split: [{fraction: 0.5, path: [A]}, {fraction: 0.5, path: [B]}]}]
                      C: [{split: [{fraction: 0.5, path: [A]}, {fraction: 0.5, path: [B]}]}]
                  rubric: {utility: {atMost: 1 kW}}
            """;

    /** As an editor reads it, by YAML 1.2. */
    private static JsonNode tree(String source) {
        return new ObjectMapper().valueToTree(new Load(LoadSettings.builder().build()).loadFromString(source));
    }

    private static List<String> sources() throws IOException {
        List<String> sources =
                new ArrayList<>(List.of(RARE, Fixtures.source("costed-network"), Fixtures.source("workshop")));
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("pinchlab.root"), "exercises"))) {
            for (Path file : files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .toList()) {
                sources.add(Files.readString(file));
            }
        }
        return sources;
    }

    @Test
    void everyExerciseIsValid() throws IOException {
        assertThat(sources())
                .hasSizeGreaterThan(Fixtures.INCLUDED.size())
                .allSatisfy(source -> assertThat(SCHEMA.validate(tree(source))).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            format: 1 | format: 2
            title: Rare fields | credit: Nobody
            cp: 2 kW/K} | cp: 2 kW/K, duty: 200 kW}
            cp: 2 kW/K} | cp: {value: 2 kW/K, vary: []}}
            cp: 2 kW/K} | cp: 2 kW/K, kind: warm}
            ask: Duty | ask: Duty, points: 0
            ask: Duty | ask: Duty, hints: One
            , message: Half. | ''
            duty: { | 2nd: {
            """)
    void whatTheReaderRefusesIsInvalid(String good, String bad) {
        String source = RARE.replace(good, bad);
        assertThatThrownBy(() -> ExerciseFile.parse(source)).isInstanceOf(InvalidInputException.class);
        assertThat(SCHEMA.validate(tree(source))).isNotEmpty();
    }

    /** A strange field is put into every kind of place, and each is asked which fields it would have taken. */
    @Test
    void theSchemaHasTheReadersFieldsEverywhere() throws IOException {
        Set<String> tried = new HashSet<>();
        Set<String> reached = new HashSet<>();
        for (String source : sources()) {
            JsonNode file = tree(source);
            objects(file, "").forEach((pointer, object) -> {
                String shape = pointer.replaceAll("(?<=^/[a-z]{5,9}/)[^/]+|[0-9]+", "") + names(object);
                if (!pointer.matches("/tests/[0-9]+/answers/.*") && tried.add(shape)) {
                    object.put(STRANGER, 1);
                    Optional<String> closed = SCHEMA.validate(file).stream()
                            .filter(error -> error.getKeyword().equals("additionalProperties"))
                            .map(error -> error.getSchemaLocation()
                                    .getFragment()
                                    .getParent()
                                    .toString())
                            .findFirst();
                    closed.ifPresent(reached::add);
                    assertThat(closed.map(place -> names(JSON.at(place).get("properties"))))
                            .as(pointer)
                            .isEqualTo(readersFields(file));
                    object.remove(STRANGER);
                }
            });
        }
        assertThat(objects(JSON, ""))
                .allSatisfy((pointer, object) -> assertThat(!object.has("properties") || reached.contains(pointer))
                        .as(pointer + " is reached")
                        .isTrue());
    }

    @Test
    void theSchemaHasTheReadersChoicesOfWords() {
        Set<List<String>> choices = JSON.findValues("enum").stream()
                .map(words -> words.valueStream().map(JsonNode::asText).toList())
                .collect(Collectors.toSet());
        assertThat(choices)
                .contains(
                        EnumNames.all(Mistake.class),
                        EnumNames.all(Arrangement.class),
                        EnumNames.all(CurvePart.Kind.class),
                        EnumNames.all(Illustration.Shape.class),
                        Stream.of(CascadePart.Column.values())
                                .map(CascadePart.Column::key)
                                .toList());
    }

    private static Optional<Set<String>> readersFields(JsonNode file) {
        try {
            ExerciseFile.parse(file.toPrettyString());
            return Optional.empty();
        } catch (InvalidInputException refused) {
            return Optional.of(FIELDS.matcher(refused.reason()))
                    .filter(Matcher::matches)
                    .map(fields -> new TreeSet<>(List.of(fields.group(1).split(", | or (?=\\w+$)", -1))));
        }
    }

    private static Set<String> names(JsonNode object) {
        return object.propertyStream().map(Map.Entry::getKey).collect(Collectors.toCollection(TreeSet::new));
    }

    /** By their JSON pointers. */
    private static Map<String, ObjectNode> objects(JsonNode node, String pointer) {
        Map<String, ObjectNode> found = new LinkedHashMap<>();
        if (node instanceof ObjectNode object) {
            found.put(pointer, object);
            object.forEachEntry((name, value) -> found.putAll(objects(value, pointer + "/" + name)));
        }
        for (int i = 0; node.isArray() && i < node.size(); i++) {
            found.putAll(objects(node.get(i), pointer + "/" + i));
        }
        return found;
    }
}
