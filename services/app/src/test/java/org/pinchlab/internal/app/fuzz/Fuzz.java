package org.pinchlab.internal.app.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Words;

/**
 * Runs seeded cases. Each must give a finite result, or an {@link InvalidInputException} in words fit for a user.
 *
 * <p>{@code -Dpinchlab.fuzz.times=N} runs N times as many, and {@code -Dpinchlab.fuzz.seed=N} runs others.
 */
public final class Fuzz {
    /** {@code reading} gives the result for the input. */
    @SuppressWarnings("ArrayRecordComponent") // Cases are never compared.
    public record Case(byte[] input, Supplier<Object> reading) {
        public static Case of(String input, Function<String, Object> reader) {
            return new Case(input.getBytes(UTF_8), () -> reader.apply(input));
        }
    }

    private static final long SEED = Long.getLong("pinchlab.fuzz.seed", 1);
    private static final int TIMES = Integer.getInteger("pinchlab.fuzz.times", 1);
    /** Only a hang comes near it. */
    private static final int GUARD_SECONDS = 120;

    private static final int LONGEST_MESSAGE = 1500;
    private static final Pattern NOT_FINITE = Pattern.compile("NaN|Infinity");
    private static final Pattern INTERNALS = Pattern.compile(
            "\\bnull\\b(?!, but)|Exception|\\b(?:java|com|org)\\.[a-z]+\\.|Json[A-Z]|Feature|Source:|`|[A-Z]{4,}_[A-Z]{4,}"
                    + "|<[a-z][a-z ]*>|\\((?:code |CTRL)|For input string");
    private static final Pattern QUOTED = Pattern.compile("(?s)“.*?”");
    private static final ObjectMapper TREES = new ObjectMapper();

    private Fuzz() {}

    /** Fails with the first case of each kind of fault. */
    public static void run(String name, int count, Function<Mutator, Case> cases)
            throws IOException, InterruptedException {
        Map<String, String> faults = new LinkedHashMap<>();
        SplittableRandom random = new SplittableRandom(SEED);
        ExecutorService guarded = Executors.newSingleThreadExecutor();
        int total = count * TIMES;
        int accepted = 0;
        long slowest = 0;
        try {
            for (int i = 0; i < total; i++) {
                Case each = cases.apply(new Mutator(random.split()));
                long start = System.nanoTime();
                try {
                    accepted += guarded.submit(() -> isAccepted(each)).get(GUARD_SECONDS, TimeUnit.SECONDS) ? 1 : 0;
                } catch (ExecutionException e) {
                    if (!faults.containsKey(kind(e.getCause()))) {
                        faults.put(kind(e.getCause()), report(name + "-" + SEED + "-" + i, each, e.getCause()));
                    }
                } catch (TimeoutException e) {
                    throw new AssertionError(report(name + "-" + SEED + "-" + i, each, e), e);
                }
                if (TIMES > 1 && System.nanoTime() - start > slowest) {
                    slowest = System.nanoTime() - start;
                    save(name + "-" + SEED + "-slowest", each);
                }
            }
        } finally {
            guarded.shutdownNow();
        }
        if (TIMES > 1) {
            System.out.printf(
                    "%s: %d cases, %d accepted, the slowest in %d ms%n", name, total, accepted, slowest / 1_000_000);
        }
        if (!faults.isEmpty()) {
            throw new AssertionError(String.join("\n\n", faults.values()));
        }
        assertThat(accepted).as("accepted, of %d", total).isBetween(total / 10, total * 9 / 10);
    }

    private static boolean isAccepted(Case each) {
        // Less its zeros, UTF-16 shows its words too.
        String input = new String(each.input, UTF_8).replace("\0", "");
        try {
            requireFinite(TREES.valueToTree(each.reading.get()), "", input);
            return true;
        } catch (InvalidInputException refusal) {
            String message = refusal.getMessage();
            String ownWords = QUOTED.matcher(message).replaceAll("");
            require(!refusal.reason().isBlank(), "the message is empty", message);
            require(message.length() <= LONGEST_MESSAGE, "the message is too long", message);
            requireNone(INTERNALS, ownWords, input);
            requireNone(NOT_FINITE, ownWords, input);
            return false;
        }
    }

    private static void requireFinite(JsonNode result, String field, String input) {
        require(!result.isDouble() || Double.isFinite(result.doubleValue()), field + " is not finite", result.asText());
        requireNone(NOT_FINITE, result.asText(), input);
        result.properties().forEach(entry -> requireFinite(entry.getValue(), entry.getKey(), input));
        if (result.isArray()) {
            result.forEach(item -> requireFinite(item, field, input));
        }
    }

    /** But for what the text may only be repeating from the input, which in a zip cannot be seen. */
    private static void requireNone(Pattern forbidden, String text, String input) {
        forbidden
                .matcher(text)
                .results()
                .forEach(found -> require(
                        input.contains(found.group()) || input.startsWith("PK"), "it says " + found.group(), text));
    }

    private static void require(boolean holds, String fault, String text) {
        if (!holds) {
            throw new AssertionError(fault + ": " + Words.cut(text, 300));
        }
    }

    private static String kind(Throwable fault) {
        return fault instanceof AssertionError
                ? Words.cut(fault.getMessage().replaceAll("“.*?”|[^A-Za-z]", ""), 40)
                : fault.getClass() + origin(fault).toString();
    }

    private static List<StackTraceElement> origin(Throwable fault) {
        return Arrays.stream(fault.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("org.pinchlab")
                        && !frame.getClassName().contains("Fuzz"))
                .limit(3)
                .toList();
    }

    private static String report(String id, Case each, Throwable fault) throws IOException {
        return "%s %s%nwith -Dpinchlab.fuzz.seed=%d, for %s: %s"
                .formatted(
                        Words.cut(fault.toString(), 500),
                        origin(fault),
                        SEED,
                        save(id, each),
                        Words.cut(new String(each.input, UTF_8), 300));
    }

    private static Path save(String id, Case each) throws IOException {
        return Files.write(Files.createDirectories(Path.of("target", "fuzz")).resolve(id), each.input);
    }
}
