package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pinchlab.InvalidInputException;

/**
 * What each exercise of a folder was when it last agreed with a course. That tells which side has changed since. The
 * file has a line for each exercise, so that git can merge it.
 */
record SyncState(Path folder, String course) {
    static final String FILE = ".pinchlab-sync";

    private static final String HEADING = "# Kept by pinchlab push and pull: course, name, version, hash\n";
    private static final Pattern LINE = Pattern.compile("(\\S+ \\S+) (\\d{1,9}) ([0-9a-f]{64})");

    record Synced(int version, String hash) {}

    Optional<Synced> of(String name) {
        return Optional.ofNullable(read().get(course + " " + name));
    }

    void record(RemoteCourse.Exercise exercise, String hash) {
        Map<String, Synced> all = read();
        Synced now = new Synced(exercise.version(), hash);
        if (!now.equals(all.put(course + " " + exercise.name(), now))) {
            String lines = all.entrySet().stream()
                    .map(entry -> entry.getKey() + " " + entry.getValue().version() + " "
                            + entry.getValue().hash() + "\n")
                    .collect(Collectors.joining());
            SafeFiles.write(folder, FILE, (HEADING + lines).getBytes(UTF_8));
        }
    }

    private Map<String, Synced> read() {
        Path file = folder.resolve(FILE);
        return Files.exists(file) ? TextFiles.read(file, SyncState::parse) : new TreeMap<>();
    }

    private static Map<String, Synced> parse(String text) {
        Map<String, Synced> all = new TreeMap<>();
        int number = 0;
        for (String line : text.lines().map(String::strip).toList()) {
            number++;
            Matcher fields = LINE.matcher(line);
            if (fields.matches()) {
                all.put(fields.group(1), new Synced(Integer.parseInt(fields.group(2)), fields.group(3)));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new InvalidInputException("line " + number, "is damaged. Mend it, or delete the file");
            }
        }
        return all;
    }
}
