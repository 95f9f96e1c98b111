package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pinchlab.internal.testbed.BusCertificate;
import org.pinchlab.internal.testbed.Ports;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;

/** What {@code serve} refuses before it starts anything. */
class SettingsTest {
    private static final String DATABASE = "--database=postgresql://pinchlab@127.0.0.1:1/pinchlab";

    @TempDir
    Path folder;

    private String refusal(Map<String, String> environment, List<String> flags, String... more) {
        Map<String, String> all = new HashMap<>(environment);
        all.put("PINCHLAB_DATA", folder.toString());
        return Terminal.run(
                1,
                all,
                Stream.of(List.of("serve"), flags, List.of(more))
                        .flatMap(List::stream)
                        .toArray());
    }

    @Test
    void aClusterOnSqliteIsRefusedWithTheReason() {
        assertThat(refusal(Map.of(), Site.certificate().flags(), "--members=127.0.0.1"))
                .contains("cannot run on SQLite", "PostgreSQL");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --roles=gateway                                               | needs a cluster
            --roles=gradng                                                | --roles
            --roles=grading --members=a/b                                 | is not a host
            --roles=grading --members=127.0.0.1:70000                     | must be from 1 to 65535
            --roles=grading --members=127.0.0.1 --members-dns=a           | together with
            --roles=grading --members-dns=                                | is not a host name
            --roles=grading --members=127.0.0.1 --cluster-host=0.0.0.0    | must be one address
            --roles=grading --members=127.0.0.1 --bus-port=5701           | must differ
            --data=a --database=postgresql://127.0.0.1/b                  | together with
            --drain-seconds=-1                                            | must be from 0
            --database=mysql://127.0.0.1/pinchlab                         | must be like postgresql://
            """)
    void aWrongSettingIsNamed(String flags, String cause) {
        assertThat(refusal(Map.of(), Site.certificate().flags(), flags.split(" ", -1)))
                .contains(cause)
                .hasLineCount(1);
    }

    @Test
    void theBusIsNeverWithoutTls() throws IOException {
        assertThat(refusal(Map.of(), List.of(DATABASE), "--members=127.0.0.1")).contains("--bus-certificate");
        Path text = Files.writeString(folder.resolve("text.pem"), "Not a certificate.");
        BusCertificate own = Site.certificate();
        assertThat(refusal(
                        Map.of(),
                        List.of(
                                "--roles=grading",
                                "--members=127.0.0.1",
                                "--bus-key=" + own.key(),
                                "--bus-certificate=" + own.certificate()),
                        "--bus-ca=" + text))
                .contains("text.pem: is no certificate");
    }

    @Test
    void theEnvironmentSetsWhatNoFlagDoes() {
        Map<String, String> environment = Map.of("PINCHLAB_PORT", "70000", "PINCHLAB_DEMO", "true");
        assertThat(refusal(environment, List.of())).contains("--port: must be from 0");
        assertThat(refusal(environment, List.of("--port", "0", "--demo"), "--monitor-port=0"))
                .contains("--monitor-port: must be from 1");
    }

    @Test
    void aDatabaseThatIsAwayIsNamedWithoutItsPassword() {
        String url = "postgresql://pinchlab:s3cret@127.0.0.1:" + Ports.free() + "/course?password=s3cret";
        assertThat(refusal(Map.of("PINCHLAB_DATABASE", url), List.of("--port=0")))
                .contains("/course: cannot be opened", "refused")
                .doesNotContain("s3cret");
    }

    @Test
    void theManualListsEverySetting() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("pinchlab.root"), "docs", "settings.md"));
        assertThat(new CommandLine(new ServeCommand()).getCommandSpec().options())
                .extracting(OptionSpec::longestName)
                .isNotEmpty()
                .allSatisfy(flag -> assertThat(manual)
                        .containsPattern("\\| `" + flag + "[ `].*\\| `" + ConfiguredCommand.variable(flag) + "` \\|"));
    }
}
