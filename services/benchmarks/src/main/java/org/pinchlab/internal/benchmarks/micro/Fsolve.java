package org.pinchlab.internal.benchmarks.micro;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Exchangers;
import org.pinchlab.rating.Rating;

/** Has SciPy rate exchangers, by the script beside the module's pom. */
final class Fsolve {
    record Outlets(double hot, double cold) {}

    record Timed(String version, double micros, List<Outlets> outlets) {}

    /** The one that Debian's python3-scipy is for, which need not be the first on the path. */
    private static final Path PYTHON = Path.of("/usr/bin/python3");

    private static final String SCRIPT = "services/benchmarks/fsolve.py";
    private static final int NO_SCIPY = 3;
    private static final double SAME_KELVIN = 1e-6;

    private Fsolve() {}

    /** Empty without SciPy. Fails if its outlets differ from Pinchlab's. */
    static Optional<Timed> time(List<Exchanger> exchangers) throws IOException, InterruptedException {
        if (!Files.isExecutable(PYTHON)) {
            return Optional.empty();
        }
        Process python = new ProcessBuilder(PYTHON.toString(), SCRIPT)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        CompletableFuture.delayedExecutor(2, TimeUnit.MINUTES).execute(python::destroyForcibly);
        try (OutputStream input = python.getOutputStream()) {
            input.write(Json.bytes(exchangers));
        }
        String output = new String(python.getInputStream().readAllBytes(), UTF_8);
        if (python.waitFor() == NO_SCIPY) {
            return Optional.empty();
        }
        if (python.exitValue() != 0) {
            throw new IOException(SCRIPT + " failed");
        }
        Timed timed = Json.read(output, Timed.class);
        for (int i = 0; i < exchangers.size(); i++) {
            Rating ours = Exchangers.rate(exchangers.get(i));
            Outlets theirs = timed.outlets.get(i);
            if (!(Math.hypot(ours.hotOutlet() - theirs.hot, ours.coldOutlet() - theirs.cold) < SAME_KELVIN)) {
                throw new IllegalStateException("SciPy gives " + theirs + " for " + exchangers.get(i));
            }
        }
        return Optional.of(timed);
    }
}
