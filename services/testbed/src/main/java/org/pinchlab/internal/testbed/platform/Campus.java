package org.pinchlab.internal.testbed.platform;

import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/** The state that the endpoints share. */
final class Campus {
    /** Moodle's id for the tool's registration. It is the deployment id, and part of each service's address. */
    static final String MOODLE_TYPE_ID = "7";

    final Dialect dialect;
    final String address;
    final String clientId;
    final String deploymentId;
    private final List<Course> courses = new CopyOnWriteArrayList<>();
    private final AtomicInteger numbers = new AtomicInteger(1);
    private volatile @Nullable Tool tool;

    Campus(Dialect dialect, int port) {
        this.dialect = dialect;
        this.address = "http://localhost:" + port;
        // Canvas's client ids are all digits, and too long for a double.
        this.clientId = dialect.pick(
                String.valueOf(
                        138_950_000_000_000_000L + ThreadLocalRandom.current().nextInt(1 << 30)),
                randomHex(15));
        this.deploymentId = dialect.pick("361:" + randomHex(40), MOODLE_TYPE_ID);
    }

    static String randomHex(int length) {
        return (UUID.randomUUID() + "" + UUID.randomUUID()).replace("-", "").substring(0, length);
    }

    String url(Endpoint endpoint, Object... numbers) {
        return address + endpoint.path(dialect).formatted(numbers);
    }

    void register(Tool registered) {
        tool = registered;
    }

    Tool tool() {
        Tool registered = tool;
        if (registered == null) {
            throw Refusal.of(400, "No tool is registered");
        }
        return registered;
    }

    int nextNumber() {
        return numbers.incrementAndGet();
    }

    Course addCourse(String title) {
        Course course = new Course(this, title);
        courses.add(course);
        return course;
    }

    Course course(int number) {
        return courses.stream()
                .filter(course -> course.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.of(404, "No such course"));
    }
}
