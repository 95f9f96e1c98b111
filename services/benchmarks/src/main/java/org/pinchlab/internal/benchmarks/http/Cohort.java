package org.pinchlab.internal.benchmarks.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.pinchlab.internal.benchmarks.RunningJar;
import org.pinchlab.internal.benchmarks.Sheets;
import org.pinchlab.internal.benchmarks.load.Request;
import org.pinchlab.internal.classroom.course.SimulatedStudents;
import org.pinchlab.internal.quantities.Json;

/** A new assignment, and simulated students who are signed in and each have their own numbers. */
record Cohort(String assignment, List<Student> students) {
    record Student(Request page, Request right, Request wrong) {}

    static Cohort enrol(RunningJar server, Sheets sheets, int size) throws IOException, InterruptedException {
        String assignment = "/assignments/"
                + server.post(
                                "/courses/demo/assignments",
                                Map.of("title", "Benchmark", "exercises", List.of(Map.of("id", Sheets.EXERCISE))))
                        .path("id")
                        .asText();
        List<JsonNode> seats = new ArrayList<>();
        while (seats.size() < size) {
            int count = Math.min(size - seats.size(), SimulatedStudents.MOST_AT_ONCE);
            server.post(assignment + "/simulated-students", Map.of("count", count))
                    .path("students")
                    .forEach(seats::add);
        }
        String task = assignment + "/exercises/" + Sheets.EXERCISE;
        return new Cohort(
                assignment,
                seats.parallelStream().map(seat -> student(task, seat, sheets)).toList());
    }

    private static Student student(String task, JsonNode seat, Sheets sheets) {
        String token = seat.path("token").asText();
        Sheets.Pair pair = sheets.of(seat.path("variants").path(Sheets.EXERCISE).asLong());
        return new Student(
                Request.get(task, token),
                Request.post(task + "/submissions", token, Json.bytes(Map.of("answers", pair.right()))),
                Request.post(task + "/submissions", token, Json.bytes(Map.of("answers", pair.wrong()))));
    }

    List<Request> pages() {
        return students.stream().map(Student::page).toList();
    }

    /** Two rounds of the class. Neighbours differ in being right or wrong, and each student changes between rounds. */
    List<Request> submissions() {
        int size = students.size();
        return IntStream.range(0, 2 * size)
                .mapToObj(i ->
                        (i % size + i / size) % 2 == 0 ? students.get(i % size).right : students.get(i % size).wrong)
                .toList();
    }
}
