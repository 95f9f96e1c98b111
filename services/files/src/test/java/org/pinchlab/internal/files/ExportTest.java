package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.pinchlab.internal.files.export.ExportedTable;
import org.pinchlab.internal.files.export.SavedFile;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

class ExportTest {
    private static final List<String> COLUMNS = List.of(
            "Name",
            "Kind",
            "Supply (°C)",
            "Target (°C)",
            "Duty (kW)",
            "CP (kW/K)",
            "ΔT contribution (K)",
            "h (kW/(m² K))");
    private static final List<String> NAMES = List.of(
            "=1+1",
            "+a",
            "-",
            "@SUM(A1)",
            "'=quoted",
            "'plain",
            "#hash",
            "// slashes",
            "a, \"b\"; c",
            "two\nlines",
            "Total",
            "12",
            "1,500",
            "ΔTmin = 5",
            "Hot utility",
            "Utilities",
            "supply",
            "Kjøler 冷却 <b>&",
            "```",
            "n/a",
            "x".repeat(200));

    private static SavedFile save(ExportedTable.Format format, String name, List<String> columns, List<?> rows) {
        byte[] request = Json.bytes(Map.of("format", format, "name", name, "columns", columns, "rows", rows));
        return ExportedTable.of(JsonFields.of(JsonFields.parse(request))).save();
    }

    @ParameterizedTest
    @EnumSource(ExportedTable.Format.class)
    void aStreamTableReadsBackAsItWas(ExportedTable.Format format) {
        Random random = new Random(7);
        List<ProcessStream> streams = new ArrayList<>();
        for (String name : NAMES) {
            streams.add(ProcessStream.sensible(
                    name, random.nextDouble() * 400 - 50, 120.125, Math.exp(random.nextGaussian() * 8)));
        }
        streams.add(new ProcessStream("steam", Kind.HOT, 150, 150, 1.125, 0.0, 1e-7));
        List<?> rows = streams.stream()
                .map(s -> Arrays.<Object>asList(
                        s.name(),
                        s.kind(),
                        s.supply(),
                        s.target(),
                        s.duty(),
                        s.isothermal() ? null : s.cp(),
                        s.dtContribution(),
                        s.h()))
                .toList();
        StreamFile read =
                Samples.read(save(format, "Utilities: a/b", COLUMNS, rows).bytes());
        assertThat(read.streams()).isEqualTo(streams);
        assertThat(read.dtMin()).isNull();
    }

    @Test
    void csvRunsNoFormula() {
        SavedFile file = save(
                ExportedTable.Format.CSV,
                "../a\r\nb.csv",
                List.of("=A1", "n"),
                List.of(List.of(" -2+3", -2.5), List.of("a;=1", 1e30)));
        assertThat(new String(file.bytes(), UTF_8)).isEqualTo("\ufeff'=A1,n\r\n' -2+3,-2.5\r\n\"a;=1\",1E+30\r\n");
        assertThat(file.name()).isEqualTo("a b.csv");
    }

    @Test
    void aWorkbookHoldsTextAsText() throws IOException {
        byte[] bytes = save(ExportedTable.Format.XLSX, "", List.of("=A1", "n"), List.of(List.of("=1+1", 2)))
                .bytes();
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(bytes))) {
            assertThat(book.getFirstSheet().read().stream()
                            .flatMap(row -> row.stream().map(cell -> cell.getType())))
                    .containsExactly(CellType.STRING, CellType.STRING, CellType.STRING, CellType.NUMBER);
        }
    }
}
