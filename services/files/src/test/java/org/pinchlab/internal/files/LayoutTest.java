package org.pinchlab.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pinchlab.internal.files.Samples.CLEAN;
import static org.pinchlab.internal.files.Samples.assertFourStreams;
import static org.pinchlab.internal.files.Samples.assertRefused;
import static org.pinchlab.internal.files.Samples.lines;
import static org.pinchlab.internal.files.Samples.read;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.grid.Deadline;
import org.pinchlab.internal.files.table.TableFile;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.ProcessStream.Kind;

/** Encodings, separators, and what stands around a table. */
class LayoutTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
    void everyEncodingKeepsNamesAndDegrees(String encoding) {
        String text = CLEAN.replace("H1", "Kjøler").replace("supply", "supply (°C)");
        assertThat(read(text.getBytes(Charset.forName(encoding))).streams().get(0))
                .isEqualTo(ProcessStream.sensible("Kjøler", 250, 40, 150));
    }

    @ParameterizedTest
    @ValueSource(strings = {",", ";", "\t", "|", ", ", " | ", " ", "    "})
    void everySeparatorIsFoundUnderATitle(String separator) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            assertFourStreams(read(("Plant 2; summer, rev. 3\n\n" + CLEAN.replace(",", separator)).replace("\n", end)));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\ufeffsep=,¶%s",
                "# exported 2024-01-05¶# supply, target, in order¶%s",
                "```csv¶%s```",
                "\"Plant A\" streams¶%s",
                "Details,Values,,¶%s",
                "%s,,,¶  ¶,,,",
                "%sTotal,610,530,900",
                "%s,610,530,900",
                "%sTotal hot,,,400",
                "%s,,,900",
                "%s¶Source: Smith, 2005",
                "%sNote: measured in May, checked by Jo, not final",
                "%s#H3,300,100,5",
                "%s¶Hot utility,7500¶Pinch,145",
                "%s¶name,supply,target¶H1,245,35",
                "Case (F)¶%s",
                "Author: Kelvin¶%s",
                "Ambient 300 K¶%s"
            })
    void whatSurroundsATableDoesNotChangeIt(String frame) {
        assertFourStreams(read(lines(frame).formatted(CLEAN)));
    }

    @Test
    void sectionsAndRepeatedHeadersMakeOneTable() {
        assertFourStreams(read(
                CLEAN.replace("H1", "Hot streams,,,\nH1").replace("C1", "\nCold streams\nname,supply,target,cp\nC1")));
        assertFourStreams(read(CLEAN.replaceAll("(?m)^", ",,")));
        assertFourStreams(read(CLEAN.replaceAll("(?m)^(.+)$", "\"$1\"")));
        assertFourStreams(read(
                CLEAN.replaceAll("(?m)^(.+)$", "|$1|").replace(',', '|').replace("|H1", "|:--|--:|---|---|\n|H1")));
    }

    @Test
    void whatIsLeftOutIsTold() {
        assertThat(read(CLEAN + "#H3,300,100,5\nTotal,610,530,900").notes())
                .containsExactly(
                        "Left out row 6, “#H3”, which is not a stream.", "Left out row 7, which holds totals.");
        assertThat(read(CLEAN).notes()).isEmpty();
    }

    @Test
    void aStreamMayLookLikeATotalOrAComment() {
        assertThat(read(CLEAN.replace("H2", "Total condenser").replace("C1", "#3"))
                        .streams())
                .extracting(ProcessStream::name)
                .containsExactly("H1", "Total condenser", "#3", "C2");
    }

    @Test
    void utilitiesUnderTheStreamsAreNotStreams() {
        StreamFile file = read(CLEAN + "\nUtilities\nSteam,260,259,7500\n");
        assertFourStreams(file);
        assertThat(file.utilities()).containsExactly(new ListedUtility("Steam", Kind.HOT, 260, 259, null, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Tmin, 20,¶%s | 20
            ΔTmin = 12.5 K¶%s | 12.5
            ?Tmin (°C),10¶%s | 10
            Example 3 (dTmin=15)¶%s | 15
            %s¶Minimum approach temperature:,18,°F | 10
            %s¶DTmin,"7,5" | 7.5
            Minimum temperature difference (ΔTmin): 10 °C¶%s | 10
            ΔTmin¶K¶5¶%s | 5
            ΔTmin 10-20 K¶%s |
            ΔTmin,7,5¶%s |
            ΔTmin,10¶%sΔTmin,20 |
            Shifted by ΔTmin/2¶%s |
            """)
    void aStatedDtMinIsTakenIfThereIsOnlyOne(String frame, Double dtMin) {
        StreamFile file = read(lines(frame).formatted(CLEAN));
        assertFourStreams(file);
        assertThat(file.dtMin()).isEqualTo(dtMin);
    }

    @Test
    void aDtMinMayStandBesideTheTable() {
        assertThat(read(CLEAN.replace("cp", "cp,,ΔTmin,10")).dtMin()).isEqualTo(10);
        assertThat(read(CLEAN.replace("40,150", "40,150,,ΔTmin (K),12")).dtMin())
                .isEqualTo(12);
        assertThat(read(CLEAN.replace("cp", "cp,dTmin").replace("0\n", "0,8\n")).dtMin())
                .isEqualTo(8);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            H3,,, | row 6, supply: is empty (column B, “supply”)
            Feed,TBD,TBD,TBD | row 6, supply: “TBD” is not a number
            Feed,,,12 | row 6, supply: is empty
            Feed,20,30,#REF! | row 6, cp: “#REF!” is not a number
            Feed,(20),30,1 | could be a negative number
            Feed,20,30,1,5 | row 6, column 5: has a value but no heading
            Feed,20,30,1,MW/K | row 6, column 5: has a value but no heading
            Total,250,20,900 | row 6, name: “Total” looks like a row of totals
            C2,140,230,300 | row 6, name: “C2” repeats an earlier row exactly
            name,supply,target,cp¶H1,245,35,150 | row 7, name: “H1” is also in an earlier table
            "Feed,20,30,1¶Air,20,30,1¶Oil",20,30,1 | row 6: a quotation mark
            "Feed,20,30,1 | not valid CSV: a quotation mark is never closed
            """)
    void aFaultyRowIsRefusedWithItsPlace(String row, String message) {
        assertRefused((CLEAN + lines(row)).getBytes(UTF_8), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ¶ | the file is empty
            H1,250,40,150 | no row names the columns
            name,supply,target,cp | row 1: there are no streams
            name,supply,target,Menge¶H1,250,40,1 | row 1: no column gives cp or duty. Not known: column D, “Menge”
            name supply target cp duty¶H1 250 40 31500 | row 2: has 4 cells under 5 headings
            name,supply,target,cp,notes¶H1,250,40,1,5, | Does a number hold a comma?
            name,Ts*,Tt*,cp¶H1,245,35,150 | no column gives the supply temperature
            """)
    void whatIsNoTableIsRefused(String text, String message) {
        assertRefused(lines(text).getBytes(UTF_8), message);
    }

    @Test
    void aReadingEndsAtItsDeadline() {
        assertThatThrownBy(() ->
                        TableFile.ofText(CLEAN, new Deadline(System.nanoTime() - 1), ReadOptions.NONE, new Notes()))
                .hasMessageContaining("takes too long");
    }

    @Test
    void mangledTextIsReadOrRefusedButNeverCrashes() {
        String sample =
                "ΔTmin;10\nname;type;Ts (K);Tt;m (kg/s);cp (kJ/kg K);Q;ΔT\n;;K;K;;;kW\nH1;hot;450;340;1,5;2;330;110\nTotal;;;;;;330\n";
        String pieces = ";;;,,.\n\n\t\"(-#0019 eK°/=";
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            StringBuilder text = new StringBuilder(sample);
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length());
                text.replace(
                        at, at + random.nextInt(4), String.valueOf(pieces.charAt(random.nextInt(pieces.length()))));
            }
            try {
                assertThat(read(text.toString()).streams()).isNotEmpty();
            } catch (InvalidInputException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(1, 2999);
    }
}
