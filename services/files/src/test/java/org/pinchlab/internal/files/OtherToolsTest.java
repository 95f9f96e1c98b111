package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.pinchlab.internal.files.Samples.assertFourStreams;
import static org.pinchlab.internal.files.Samples.assertRefused;
import static org.pinchlab.internal.files.Samples.assertStream;
import static org.pinchlab.internal.files.Samples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;
import org.pinchlab.targeting.StreamTable;
import org.pinchlab.targeting.Targeting;

/** The files of PyPinch, OpenPinch and EPTHenOpt. */
class OtherToolsTest {
    private static final String OPEN_PINCH = """
            {"options": {"DT_CONT": 4}, "streams": [
             {"name": "a", "t_supply": {"value": 212, "units": "degF"}, "t_target": 50, "heat_flow": {"value": 1, "unit": "MW"}},
             {"name": "b", "t_supply": 20, "t_target": 50, "heat_flow": 5, "active": false}]}""";

    private static StreamFile reference(String name) throws IOException {
        Path file = Path.of(System.getProperty("pinchlab.reference"), "files", name);
        if (!Files.exists(file)) {
            System.out.println("SKIPPED: there is no reference file at " + file.normalize());
        }
        assumeTrue(Files.exists(file), "no reference file");
        return read(Files.readAllBytes(file));
    }

    @Test
    void pyPinchGivesItsDtMinAndNoNames() {
        StreamFile file =
                read("Tmin, 20,\nCP, TSUPPLY, TTARGET\n150, 250, 40\n250, 200, 80\n200, 20, 180\n300, 140, 230\n");
        assertFourStreams(file);
        assertThat(file.dtMin()).isEqualTo(20);
    }

    @Test
    void openPinchValuesCarryTheirUnits() {
        StreamFile file = read("// Dairy\n" + OPEN_PINCH);
        assertThat(file.streams()).containsExactly(new ProcessStream("a", Kind.HOT, 100, 50, 1000, null, null));
        assertThat(file.dtMin()).isEqualTo(8);
        assertRefused(
                OPEN_PINCH.replace("MW", "kg").getBytes(UTF_8),
                "streams[0].heat_flow.unit: “kg” is not a unit of a power");
        assertRefused(OPEN_PINCH.replace("\"value\": 1,", "\"values\": [1, 2],").getBytes(UTF_8), "several periods");
        assertRefused(
                OPEN_PINCH.replace(": 4}", ": -1.7e308}").getBytes(UTF_8),
                "DT_CONT: must not be negative, but is -1.7e308");
    }

    @Test
    void openPinchWorkbook() throws IOException {
        StreamFile file = reference("openpinch-template.xlsx");
        assertThat(file.streams()).hasSize(64).allMatch(stream -> Objects.equals(stream.dtContribution(), 2.5));
        assertThat(file.streams()).extracting(ProcessStream::name).doesNotHaveDuplicates();
        assertStream(file.streams().get(0), 82.7, 77.8, 4613.007);
        assertThat(file.utilities())
                .extracting(ListedUtility::name)
                .containsExactly("HPS", "LPS (hot)", "LPS (cold)", "HTHW (hot)", "HTHW (cold)", "CW");
        assertThat(file.dtMin()).isNull();
    }

    @Test
    void openPinchJson() throws IOException {
        StreamFile file = reference("openpinch-yee-grossmann-kelvin.json");
        assertStream(file.streams().get(0), 376.85, 96.85, 2800);
        assertThat(Targeting.target(new StreamTable(10, file.streams())).hotUtility())
                .isCloseTo(450, within(1e-6));
        assertThat(file.utilities()).extracting(ListedUtility::supply).containsExactly(406.85, 26.85);
    }

    @Test
    void eptHenOptCsv() throws IOException {
        StreamFile file = reference("epthenopt-9sp-streams.csv");
        assertThat(file.streams()).hasSize(9).startsWith(new ProcessStream("H1", Kind.HOT, 327, 40, 28_700, null, 0.5));
    }
}
