package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.pinchlab.internal.quantities.Json;
import org.pinchlab.internal.testbed.platform.Course;
import org.pinchlab.internal.testbed.platform.Dialect;
import org.pinchlab.internal.testbed.platform.Form;
import org.pinchlab.internal.testbed.platform.Link;
import org.pinchlab.internal.testbed.platform.MockPlatform;
import org.pinchlab.internal.testbed.platform.Person;
import org.pinchlab.internal.testbed.platform.PlatformRole;

/** A course with one assignment, and its counterpart in a platform of its own. The school's administrator teaches both. */
final class LinkedCourse implements AutoCloseable {
    private static final AtomicInteger PEOPLE = new AtomicInteger(100);

    final MockPlatform platform;
    final Course theirs;
    final Person teacher = person();
    final Visitor teachersBrowser;
    final String path;
    final String registration;
    final Homework homework;
    final Link link;
    private final School school;

    LinkedCourse(School school, Dialect dialect) {
        this.school = school;
        platform = new MockPlatform(dialect);
        String tool = toolUrl(school);
        platform.registerTool(tool + "/lti/login", tool + "/lti/launch", tool + "/lti/jwks");
        registration = "/lti/platforms/"
                + school.administrator
                        .post("/lti/platforms", settings(Map.of()))
                        .id();
        path = school.course();
        homework = school.assign(path, school.publish(path, School.HEATER), "");
        theirs = platform.course("Process Integration");
        theirs.enrol(teacher, PlatformRole.INSTRUCTOR);
        link = theirs.addLink("Homework 1", Map.of("pinchlab_assignment", assignment()), true);
        teachersBrowser = new Visitor(school.stranger);
        String page = teachersBrowser.launch(platform, platform.launch(teacher, link));
        teachersBrowser
                .choose(page, "account", Map.of("email", "admin@example.org", "password", Client.PASSWORD))
                .ok();
        teachersBrowser
                .choose(page, "course", Map.of("course", path.substring("/courses/".length())))
                .ok();
    }

    static String toolUrl(School school) {
        return "http://127.0.0.1:" + school.server.port();
    }

    static Person person() {
        int number = PEOPLE.incrementAndGet();
        return new Person(String.valueOf(number), "User " + number, "user" + number + "@example.edu");
    }

    /** The platform's registration, with some fields changed. */
    String settings(Map<String, ?> changes) {
        Map<String, Object> settings = new HashMap<>(Map.of(
                "name",
                "Campus",
                "issuer",
                platform.issuer(),
                "clientId",
                platform.clientId(),
                "authorizationUrl",
                platform.authorizationUrl(),
                "tokenUrl",
                platform.tokenUrl(),
                "keySetUrl",
                platform.keySetUrl(),
                "deployments",
                List.of(platform.deploymentId()),
                "toolUrl",
                toolUrl(school)));
        settings.putAll(changes);
        return Json.write(settings);
    }

    String assignment() {
        return homework.path().substring("/assignments/".length());
    }

    Person enrol(PlatformRole role) {
        Person person = person();
        theirs.enrol(person, role);
        return person;
    }

    /** Opens the assignment's link in a new browser, and takes a new account if asked. */
    School.Person launch(Person person) {
        Visitor browser = new Visitor(school.stranger);
        String page = browser.launch(platform, platform.launch(person, link));
        if (page.startsWith("/lti/")) {
            browser.choose(page, "account", Map.of()).ok();
        }
        return browser.person();
    }

    /** What a launch gets whose claims the platform has signed in a changed form. */
    Client.Reply launchAltered(Person person, Consumer<Map<String, Object>> change) {
        Visitor browser = new Visitor(school.stranger);
        Form form = browser.login(platform, platform.launch(person, link));
        return browser.post(with(form, "id_token", platform.resign(form.fields().get("id_token"), change)));
    }

    static Form with(Form form, String field, String value) {
        Map<String, String> fields = new HashMap<>(form.fields());
        fields.put(field, value);
        return new Form(form.action(), fields);
    }

    JsonNode deliveries() {
        return school.administrator.get(path + "/lti").ok();
    }

    String connection() {
        return path + "/lti/connections/" + deliveries().at("/connections/0/id").asText();
    }

    /** Each as its name and role. */
    List<String> members() {
        return school.administrator
                .get(path + "/members")
                .ok()
                .get("members")
                .valueStream()
                .map(member ->
                        member.get("name").asText() + ": " + member.get("role").asText())
                .toList();
    }

    @Override
    public void close() {
        school.administrator.delete(registration).ok();
        platform.close();
        assertThat(platform.violations()).isEmpty();
    }
}
