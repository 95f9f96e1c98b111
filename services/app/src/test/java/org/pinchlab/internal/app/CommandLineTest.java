package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
    @RegisterExtension
    static final DemoServer SERVER = new DemoServer();

    private static final Path EXERCISES = Path.of(System.getProperty("pinchlab.root"), "exercises");
    private static final String CSV =
            "name,supply,target,cp\nKjøler,250,40,1.5\nH2,200,80,2.5\nC1,20,180,2\nC2,140,230,3\n";

    private record Run(int exit, String out, String err) {}

    @TempDir
    Path folder;

    private static Run run(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void targetPrintsWhatTheRouteReturns() throws IOException {
        String request = """
                {"dtMin": 10, "streams": [{"name": "steam", "supply": 120, "target": 120, "kind": "hot", "duty": 50},
                {"name": "feed", "supply": 20, "target": 130, "cp": 1}]}""";
        assertThat(run("target", file("t.json", request), "--json").out.strip())
                .isEqualTo(SERVER.student.post("/targeting", request).text());
        assertThat(run("target", file("t.json", request), "--dt-min", "70").out).contains("Hot utility    80 kW");
    }

    @Test
    void gradePrintsWhatThePracticeRouteReturns() throws IOException {
        String request =
                "{\"variant\": 41, \"answers\": {\"cpH1\": \"a lot\", \"hotUtility\": 4000, \"coldUtility\": \"9 MW\"}}";
        assertThat(run("grade", EXERCISES.resolve("four-streams.yaml"), file("a.json", request), "--json")
                        .out
                        .strip())
                .isEqualTo(SERVER.student
                        .post("/exercises/four-streams/practice", request)
                        .text());
        assertThat(run(
                                "grade",
                                EXERCISES.resolve("four-streams.yaml"),
                                file("a.json", Client.answer("hotUtility", "3500")))
                        .out)
                .contains("(e) hotUtility: incorrect, read as 3500 kW", "no-temperature-shift", "Score: 0%");
    }

    @Test
    void checkFailsOnAFaultAndStillReportsTheRest() throws IOException {
        assertThat(run("check", EXERCISES).exit).isZero();

        String sound = Files.readString(EXERCISES.resolve("problem-table.yaml"));
        file("a.yaml", sound.replace("{hotUtility: 2900", "{hotUtility: 2800"));
        file("b.yaml", sound.replace("(streams, dtMin)", "(streams, dtmin)"));
        file("c.yaml", "\ufeff" + sound.replace("\n", "\r\n"));
        Run run = run("check", folder);
        assertThat(run.exit).isEqualTo(1);
        assertThat(run.out)
                .contains(
                        "expected correct for hotUtility, but got incorrect",
                        "Did you mean “dtMin”?",
                        "ok    " + folder.resolve("c.yaml"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void aTableIsReadAsSpreadsheetsSaveIt(String encoding) throws IOException {
        String european = CSV.replace(',', ';')
                .replace('.', ',')
                .replace("\n", "\r\n")
                .replace("supply", "Supply (°C)")
                .replace("cp", "CP [MW/K]");
        Path file = Files.writeString(folder.resolve("t.csv"), european, Charset.forName(encoding));
        assertThat(run("target", file, "--dt-min", "10").out).contains("Hot utility    75000 kW", "145 °C shifted");
    }

    @Test
    void checkSaysHowItTookKelvinsThatCouldBeEitherKind() throws IOException {
        String exercise =
                "{format: 1, title: Cold box, text: Warm it., givens: {inlet: %s}, steps: {outlet: inlet + 30 K}, parts: {outlet: {ask: Where to}}}";
        assertThat(run("check", file("a.yaml", exercise.formatted("150 K"))).out)
                .contains("givens.inlet: is taken as a temperature difference. State its kind");
        assertThat(run("check", file("a.yaml", exercise.formatted("{value: 150 K, kind: temperature}"))).out)
                .startsWith("ok");
    }

    @Test
    void heatPerKilogramKeepsItsUnit() throws IOException {
        Path file = file(
                "t.csv",
                "name,supply,target,duty (kJ/kg),kind,dtContribution,Remarks\nboil,100,100,2257,cold,1,at 1 bar\ncondense,117,117,2208,hot,1\n");
        assertThat(run("target", file).out).contains("Hot utility    49 kJ/kg", "Heat recovery  2208 kJ/kg");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.5 | 2,5 | row 3, column 5: has a value but no heading
            2.5 | 2.5 kg | row 3, cp: this is a mass
            2.5 | 2-3 | row 3, cp: “2-3” is a range
            C2, | Total, | row 5, name: “Total” looks like a row of totals
            200,80 | ,80 | row 3, supply: is empty
            target | tagret | Did you mean “target”?
            """)
    void aBadTableIsRefusedWithItsRowAndColumn(String good, String bad, String message) throws IOException {
        Run run = run("target", file("t.csv", CSV.replace(good, bad)), "--dt-min", "10");
        assertThat(run.exit).isEqualTo(1);
        assertThat(run.err).contains("t.csv", message);
        assertThat(run.out).isEmpty();
    }

    @Test
    void aFilesOwnDtMinYieldsToTheFlagAndNotesStayOutOfTheJson() throws IOException {
        Path stated = file("stated.csv", "Tmin, 20,\n" + CSV);
        Path clean = file("clean.csv", CSV);
        Run run = run("target", stated, "--json");
        assertThat(run.out).isEqualTo(run("target", clean, "--dt-min", 20, "--json").out);
        assertThat(run.err).contains("note: ΔTmin is 20 K, from row 1.");
        assertThat(run("target", stated, "--dt-min", 10).out).contains("Hot utility    75 kW");
    }

    @Test
    void aFlagSettlesANumberThatCouldBeReadTwoWays() throws IOException {
        Path file = file("t.tsv", "Ts\tTt\tQ\n100\t50\t7,500\n");
        assertThat(run("target", file, "--dt-min", 10).err).contains("row 2, duty", "7500", "7.5", "--number-format");
        assertThat(run("target", file, "--dt-min", 10, "--number-format", "decimal-comma").out)
                .contains("Cold utility   7.5 kW");
        assertThat(run("target", file, "--number-format", "comma").exit).isEqualTo(2);
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        assertThat(run("target", file("t.csv", CSV)).err).contains("--dt-min");
        assertThat(run("target", folder.resolve("none.csv")).err).contains("none.csv: there is no such file");
        assertThat(run("check", folder).err).contains("holds no .yaml files");
        assertThat(run().exit).isEqualTo(2);
    }

    @Test
    void aDataFolderThatHoldsSomethingElseIsLeftAlone() throws IOException {
        Path database = file("pinchlab.db", "Not a database. ".repeat(100));
        assertThat(run("serve", "--port", 0, "--data", folder).err)
                .startsWith("pinchlab: " + database)
                .contains("not a database")
                .hasLineCount(1);
        assertThat(database).hasContent("Not a database. ".repeat(100));
    }
}
