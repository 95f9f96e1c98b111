package org.pinchlab.internal.app.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.pinchlab.internal.files.export.ExportedTable;
import org.pinchlab.internal.files.grid.Cell;
import org.pinchlab.internal.quantities.Json;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** Valid inputs of each kind, and spoilt copies of them. */
public final class Inputs {
    private static final Path ROOT = Path.of(System.getProperty("pinchlab.root"));
    private static final Path SAMPLES = ROOT.resolve("services/app/src/test/resources/fuzz");

    static final List<String> EXERCISES = Stream.of(
                    "exercises", "exercises/templates", "services/grading/src/test/resources")
            .flatMap(folder -> yamlIn(ROOT.resolve(folder)).stream())
            .toList();
    static final List<String> QUANTITIES =
            read(SAMPLES.resolve("quantities.txt")).lines().toList();

    private static final List<JsonNode> EXERCISE_TREES = EXERCISES.stream()
            .map(yaml -> json(Json.write(new Load(LoadSettings.builder().build()).loadFromString(yaml))))
            .toList();
    private static final List<String> TABLES = paragraphs("tables.txt");
    private static final List<String> ROSTERS = paragraphs("rosters.txt");
    private static final List<JsonNode> NETWORKS =
            paragraphs("networks.txt").stream().map(Inputs::json).toList();
    private static final List<JsonNode> NETWORK_CASES = json(read(
                    ROOT.resolve("services/network/src/test/resources/network-cases.json")))
            .valueStream()
            .<JsonNode>map(each -> ((ObjectNode) each).without(List.of("id", "expected")))
            .toList();

    private Inputs() {}

    public static String exercise(Mutator mutator) {
        return mutator.oneIn(4)
                ? mutator.text(mutator.pick(EXERCISES))
                : mutator.document(mutator.pick(EXERCISE_TREES));
    }

    public static byte[] streamTable(Mutator mutator) {
        return file(mutator, mutator.pick(TABLES));
    }

    public static byte[] roster(Mutator mutator) {
        return file(mutator, mutator.pick(ROSTERS));
    }

    /** A request that the routes for networks take. */
    public static String network(Mutator mutator) {
        return mutator.document(mutator.pick(mutator.oneIn(3) ? NETWORK_CASES : NETWORKS));
    }

    public static JsonNode json(String text) {
        return Json.read(text, JsonNode.class);
    }

    private static byte[] file(Mutator mutator, String sample) {
        if (sample.startsWith("{")) {
            return mutator.saved(mutator.document(json(sample)));
        }
        if (!mutator.oneIn(8)) {
            return mutator.saved(mutator.text(sample));
        }
        return mutator.oneIn(2)
                ? workbook(mutator.text(sample))
                : mutator.oneIn(4) ? mutator.damaged(workbook(sample)) : withSpoiltPart(mutator, workbook(sample));
    }

    private static byte[] workbook(String table) {
        List<List<Cell>> rows = table.lines()
                .limit(1000)
                .map(line -> Arrays.stream(line.split("[\t;,|]", 200))
                        .<Cell>map(text -> text.matches("-?[0-9]{1,20}(\\.[0-9]+)?(e-?[0-9]{1,2})?")
                                ? new Cell.Numeric(Double.parseDouble(text), "")
                                : new Cell.Text(text))
                        .toList())
                .toList();
        return new ExportedTable(ExportedTable.Format.XLSX, "Streams", List.of(), rows)
                .save()
                .bytes();
    }

    private static byte[] withSpoiltPart(Mutator mutator, byte[] workbook) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipArchiveInputStream in = new ZipArchiveInputStream(new ByteArrayInputStream(workbook));
                ZipOutputStream out = new ZipOutputStream(packed)) {
            Map<String, String> parts = new TreeMap<>();
            for (ZipEntry part = in.getNextEntry(); part != null; part = in.getNextEntry()) {
                parts.put(part.getName(), new String(in.readAllBytes(), UTF_8));
            }
            parts.compute(
                    mutator.oneIn(2) ? "xl/worksheets/sheet1.xml" : mutator.pick(new ArrayList<>(parts.keySet())),
                    (name, xml) -> mutator.text(xml));
            for (Map.Entry<String, String> part : parts.entrySet()) {
                out.putNextEntry(new ZipEntry(part.getKey()));
                out.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    private static List<String> paragraphs(String name) {
        return List.of(read(SAMPLES.resolve(name)).split("\n\n"));
    }

    private static List<String> yamlIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".yaml"))
                    .sorted()
                    .map(Inputs::read)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String read(Path file) {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
