package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The jar on an administrator's machine, in another folder and with no environment. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class InstallationIT {
    @TempDir
    Path folder;

    private String run(int exit, String... arguments) throws IOException, InterruptedException {
        Files.copy(Path.of("target/pinchlab.jar"), folder.resolve("pinchlab.jar"));
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(List.of(arguments));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().clear();
        Process process = builder.start();
        String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(exit);
        return printed;
    }

    @Test
    void itTellsItsRelease() throws Exception {
        assertThat(run(0, "-jar", "pinchlab.jar", "--version")).matches("Pinchlab \\d+\\.\\d+\\.\\d+\\R");
    }

    @Test
    void aTemporaryFolderThatCannotHoldSqliteIsNamed() throws Exception {
        Files.copy(Release.all().get(0).database(), folder.resolve("pinchlab.db"));
        assertThat(run(1, "-Djava.io.tmpdir=pinchlab.jar", "-jar", "pinchlab.jar", "backup", "copy.db", "--data=."))
                .contains("SQLite cannot be run from the temporary folder pinchlab.jar")
                .hasLineCount(1);
    }
}
