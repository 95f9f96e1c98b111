package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;

/** The built jar, serving the demo in a process of its own. */
record Jar(Process process, int port) {
    static Jar start(Path data) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-Djava.io.tmpdir=" + data,
                "-Dpinchlab.argon2.kibibytes=64",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                "target/pinchlab.jar",
                "serve",
                "--demo",
                "--no-simulated-class",
                "--port",
                "0",
                "--data",
                data.toString());
        command.environment().put("PINCHLAB_DEMO_PASSWORD", Client.PASSWORD);
        Process process = command.redirectErrorStream(true).start();
        String line = process.inputReader(UTF_8).readLine();
        if (line == null || !line.matches("Pinchlab is ready at http://127.0.0.1:[0-9]+/")) {
            process.destroyForcibly();
            throw new AssertionError(line);
        }
        return new Jar(process, Integer.parseInt(line.replaceAll(".*:|/", "")));
    }

    /** Signal 9, with no chance to clean up. Gives the exit code. */
    int kill() throws InterruptedException {
        return process.destroyForcibly().waitFor();
    }
}
