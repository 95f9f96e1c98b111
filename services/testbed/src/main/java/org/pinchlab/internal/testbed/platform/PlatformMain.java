package org.pinchlab.internal.testbed.platform;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.UUID;

/** Runs a platform with one course for browser tests. It prints its address, and ends when its input closes. */
public final class PlatformMain {
    private PlatformMain() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length != 1 || !arguments[0].matches("(?i)canvas|moodle")) {
            System.err.println("Usage: PlatformMain canvas|moodle");
            System.exit(2);
        }
        Dialect dialect = Dialect.valueOf(arguments[0].toUpperCase(Locale.ROOT));
        try (MockPlatform platform = new MockPlatform(dialect)) {
            Course course = platform.course("Process Integration");
            course.enrol(
                    new Person(subject(dialect, 0), "Test Instructor", "teacher@example.edu"), PlatformRole.INSTRUCTOR);
            for (int i = 1; i <= 3; i++) {
                course.enrol(
                        new Person(subject(dialect, i), "Test Student " + i, "student" + i + "@example.edu"),
                        PlatformRole.LEARNER);
            }
            new Pages(platform, course).serve();
            System.out.println(platform.address());
            System.in.transferTo(OutputStream.nullOutputStream());
        }
    }

    private static String subject(Dialect dialect, int index) {
        return dialect.pick(UUID.randomUUID().toString(), String.valueOf(10 + index));
    }
}
