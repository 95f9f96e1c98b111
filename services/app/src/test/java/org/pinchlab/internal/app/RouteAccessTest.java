package org.pinchlab.internal.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pinchlab.internal.testbed.platform.Dialect;

/** Calls every route of the running server as every kind of user. A route that is not listed here fails. */
class RouteAccessTest {
    @RegisterExtension
    static final School SCHOOL = new School();

    static final String CALCULATIONS =
            "(targeting|rating|sizing|mixing|phase-change|utility-flow|throttling|networks|water|exergy|fits|exports/exergy)(/.*)?";

    /** The administrator has no place in the course, and the outsider teaches another. */
    private enum Caller {
        STRANGER,
        STUDENT,
        CLASSMATE,
        ASSISTANT,
        INSTRUCTOR,
        OUTSIDER,
        OUTSIDE_STUDENT,
        ADMINISTRATOR
    }

    private record Rule(String routes, Set<Caller> allowed) {}

    private static final Set<Caller> SIGNED_IN = EnumSet.complementOf(EnumSet.of(Caller.STRANGER));
    private static final Set<Caller> MEMBERS = EnumSet.range(Caller.STUDENT, Caller.INSTRUCTOR);
    private static final Set<Caller> STAFF = EnumSet.of(Caller.ASSISTANT, Caller.INSTRUCTOR);
    private static final String COURSE = "courses/:course";
    private static final String ASSIGNMENT = "assignments/:assignment";
    private static final String TASK = "(" + ASSIGNMENT + "/)?exercises/:exercise";

    /** The first that matches holds. */
    private static final List<Rule> RULES = List.of(
            new Rule(
                    "POST (sessions|links/use|links/lookup|registrations)|GET (openapi.json|lti/launches/:state)|POST lti/launches/:state/account",
                    EnumSet.allOf(Caller.class)),
            new Rule(
                    "(GET|DELETE) sessions/current|PUT (settings|account/password)|GET (account/data|account/ways-in|courses|tokens)",
                    SIGNED_IN),
            new Rule("POST (enrolments|tokens|stream-tables|exports/table|" + CALCULATIONS + ")", SIGNED_IN),
            new Rule("POST lti/launches/:state/(course|assignment|selection)", SIGNED_IN),
            new Rule(
                    "\\w+ lti/(platforms(/:platform)?|invitations|keys(/rotations)?)",
                    EnumSet.of(Caller.ADMINISTRATOR)),
            new Rule("GET " + COURSE + "/lti|POST " + COURSE + "/lti/retries", STAFF),
            new Rule(
                    "\\w+ " + COURSE + "/lti/(links/:link|connections/:connection(/roster)?)",
                    EnumSet.of(Caller.INSTRUCTOR)),
            new Rule("DELETE tokens/:token", EnumSet.of(Caller.STUDENT)),
            new Rule(
                    "\\w+ accounts(/:account(/rank|/identity|/link|/data|/platforms)?)?",
                    EnumSet.of(Caller.ADMINISTRATOR)),
            new Rule("POST courses", EnumSet.of(Caller.OUTSIDER, Caller.ADMINISTRATOR)),
            new Rule("GET (" + TASK + "|submissions/:submission)/solution", STAFF),
            new Rule(
                    "GET (" + TASK + "|figures/:figure)|POST " + TASK + "/(hints|reading|practice|submissions)",
                    MEMBERS),
            new Rule(
                    "GET submissions/:submission(/sheet)?",
                    EnumSet.of(Caller.STUDENT, Caller.ASSISTANT, Caller.INSTRUCTOR)),
            new Rule(
                    "GET " + COURSE
                            + "(/(audit|members|gradebook|gradebook/export|templates|exercises(/:exercise(/versions/:number)?)?))?",
                    STAFF),
            new Rule(
                    "GET " + COURSE + "/insights/(mistakes(/:mistake)?|students(/:student)?|activity|export|events|"
                            + TASK + ")",
                    STAFF),
            new Rule("GET " + COURSE + "/own-mistakes", MEMBERS),
            new Rule(
                    "POST (" + TASK + "/mistakes|" + ASSIGNMENT + "/simulated-students)|DELETE " + COURSE
                            + "/simulated-students",
                    EnumSet.of(Caller.INSTRUCTOR)),
            new Rule("POST " + COURSE + "/preview(/(marks|reading|check|key))?", STAFF),
            new Rule(
                    "GET (regrades/:regrade|" + ASSIGNMENT
                            + "(/(mistakes|students/:student|exercises/:exercise/regrades))?)",
                    STAFF),
            new Rule("(PUT|DELETE) " + ASSIGNMENT + "/(extensions|exercises/:exercise/overrides)/:student", STAFF),
            new Rule(
                    "(PUT|DELETE) " + ASSIGNMENT + "(/settings)?|POST (" + TASK + "/regrades|regrades/:regrade/apply)",
                    EnumSet.of(Caller.INSTRUCTOR)),
            new Rule(
                    "\\w+ " + COURSE
                            + "(/(join-code|roster|assignments|figures|members(/:member(/identity|/link|/data)?)?|exercises(/:exercise(/draft|/settings|/versions)?)?))?",
                    EnumSet.of(Caller.INSTRUCTOR)));

    /** Whom each {@code x-access} of the OpenAPI document lets in here, where the lab is open and no solution is. */
    private static final Map<String, Set<Caller>> DOCUMENTED = Map.ofEntries(
            Map.entry("anyone", EnumSet.allOf(Caller.class)),
            Map.entry("signed-in", SIGNED_IN),
            Map.entry("lab", SIGNED_IN),
            Map.entry("teacher", EnumSet.of(Caller.OUTSIDER, Caller.ADMINISTRATOR)),
            Map.entry("administrator", EnumSet.of(Caller.ADMINISTRATOR)),
            Map.entry("member", MEMBERS),
            Map.entry("solution", STAFF),
            Map.entry("staff", STAFF),
            Map.entry("staff-with-lab", STAFF),
            Map.entry("instructor", EnumSet.of(Caller.INSTRUCTOR)),
            Map.entry("owner", EnumSet.of(Caller.STUDENT)),
            Map.entry("owner-or-staff", EnumSet.of(Caller.STUDENT, Caller.ASSISTANT, Caller.INSTRUCTOR)));

    /** Valid for the students' routes, and for no route that would change what the others need. */
    private static final String BODY =
            "{\"answers\": {\"duty\": \"unreadable\"}, \"part\": \"duty\", \"count\": 1, \"text\": \"1\", \"version\": 99, \"rank\": \"member\"}";

    /** In this order, since each takes away what those before it need. */
    private static final List<String> LAST = List.of(
            "DELETE " + COURSE + "/lti/connections/:connection",
            "DELETE lti/platforms/:platform",
            "DELETE sessions/current");

    private final Map<Caller, Client> callers = new EnumMap<>(Caller.class);
    private final Map<String, String> ids = new HashMap<>();
    private String course;
    private LinkedCourse linked;

    @BeforeEach
    void setUp() {
        linked = new LinkedCourse(SCHOOL, Dialect.CANVAS);
        course = linked.path;
        // Or the roster would bring the administrator back.
        linked.theirs.drop(linked.teacher);
        ids.putAll(Map.of(
                "state",
                "0".repeat(32),
                "platform",
                linked.registration.replaceFirst(".*/", ""),
                "connection",
                linked.connection().replaceFirst(".*/", ""),
                "link",
                linked.deliveries().at("/connections/0/links/0/id").asText()));
        Homework homework = SCHOOL.assign(course, SCHOOL.publish(course, School.HEATER), "'attemptLimit': 9");
        School.Person student = SCHOOL.enrol(course, "student");
        Client instructor = SCHOOL.enrol(course, "instructor").client();
        Client outsider = SCHOOL.accept(SCHOOL.administrator
                        .post("/accounts", "{\"email\": \"t@example.org\", \"name\": \"T\", \"rank\": \"teacher\"}")
                        .ok()
                        .get("token")
                        .asText())
                .client();
        outsider.post("/courses", "{\"title\": \"Other\", \"timeZone\": \"UTC\"}")
                .ok();
        callers.putAll(Map.of(
                Caller.STRANGER,
                SCHOOL.stranger,
                Caller.STUDENT,
                student.client(),
                Caller.CLASSMATE,
                SCHOOL.enrol(course, "student").client(),
                Caller.ASSISTANT,
                SCHOOL.enrol(course, "assistant").client(),
                Caller.INSTRUCTOR,
                instructor,
                Caller.OUTSIDER,
                outsider,
                Caller.OUTSIDE_STUDENT,
                SCHOOL.enrol(SCHOOL.course(), "student").client(),
                Caller.ADMINISTRATOR,
                SCHOOL.administrator));
        instructor
                .delete(course + "/members/"
                        + SCHOOL.administrator
                                .get("/sessions/current")
                                .ok()
                                .at("/user/id")
                                .asText())
                .ok();

        ids.put("mistake", "unit-scale");
        ids.putAll(Map.of(
                "course",
                course.substring("/courses/".length()),
                "assignment",
                homework.path().substring("/assignments/".length()),
                "exercise",
                homework.exercise(),
                "student",
                student.id(),
                "number",
                "1",
                "submission",
                homework.submit(student, 1, 1).id(),
                "token",
                student.client().post("/tokens", "{\"name\": \"x\"}").id(),
                "regrade",
                instructor.post(homework.task() + "/regrades", "{}").id(),
                "figure",
                instructor.post(course + "/figures", "GIF89a").ok().get("name").asText()));
    }

    @AfterEach
    void stopThePlatform() {
        linked.platform.close();
    }

    @Test
    void everyRouteLetsInExactlyThoseWhoMayUseIt() {
        List<String> routes = SCHOOL.server.routes().stream()
                .filter(route -> route.contains(" /api/"))
                .map(route -> route.replace("/api/v1/", ""))
                .sorted(Comparator.comparing(LAST::indexOf))
                .toList();
        assertThat(routes).hasSizeGreaterThan(90);
        List<String> wrong = new ArrayList<>();
        for (String route : routes) {
            Set<Caller> allowed = RULES.stream()
                    .filter(rule -> route.matches(rule.routes))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("Nobody has decided who may call " + route))
                    .allowed;
            assertDocumented(route, allowed);
            // Those who may come last, so that the others are refused something that is still there.
            for (Caller caller : Stream.of(Caller.values())
                    .sorted(Comparator.comparing(allowed::contains))
                    .toList()) {
                Client.Reply reply = call(callers.get(caller), route);
                Set<Integer> expected = allowed.contains(caller)
                        ? Set.of(200, 409, 422)
                        : caller == Caller.STRANGER ? Set.of(401) : Set.of(403, 404);
                if (!expected.contains(reply.status())) {
                    wrong.add(route + " as " + caller + ": " + reply.text());
                }
            }
        }
        assertThat(wrong).isEmpty();
    }

    private static void assertDocumented(String route, Set<Caller> allowed) {
        String access = operation(route).get("x-access").asText();
        assertThat(DOCUMENTED.get(access))
                .as("%s is documented as %s", route, access)
                .isEqualTo(allowed);
        assertThat(operation(route).get("security").isEmpty()).as(route).isEqualTo(allowed.contains(Caller.STRANGER));
        assertThat(access.endsWith("lab"))
                .as("%s closes with the lab", route)
                .isEqualTo(route.matches("POST (" + CALCULATIONS + "|" + COURSE + "/preview.*)"));
    }

    private static JsonNode operation(String route) {
        String[] words = route.split(" ", 2);
        return Contract.operation(words[0], "/api/v1/" + words[1])
                .orElseThrow(() -> new AssertionError("The OpenAPI document lacks " + route))
                .json();
    }

    private Client.Reply call(Client caller, String route) {
        if (!route.endsWith("/events")) {
            // A route that reads a body, and is not documented to, answers 400.
            String body = operation(route).has("requestBody") ? BODY : "";
            return caller.call(HttpMethod.valueOf(route.split(" ", 2)[0]), "/api/v1/" + path(route), body);
        }
        try (Events events = Events.open(SCHOOL.server.port(), caller, "/" + path(route))) {
            return new Client.Reply(
                    events.response().statusCode(), null, events.lines().next());
        }
    }

    /** What a route can use up is made anew for each call. */
    private String path(String route) {
        Client instructor = callers.get(Caller.INSTRUCTOR);
        if (route.matches(".*:(member|account).*")) {
            instructor
                    .post(
                            course + "/members",
                            "{\"people\": [{\"email\": \"spare@example.org\", \"name\": \"Spare\"}]}")
                    .ok();
            String spare = SCHOOL.administrator
                    .get("/accounts?search=spare")
                    .ok()
                    .at("/accounts/0/id")
                    .asText();
            ids.putAll(Map.of("member", spare, "account", spare));
        }
        if (route.matches("DELETE .*extensions.*")) {
            instructor
                    .put(
                            "/assignments/%s/extensions/%s".formatted(ids.get("assignment"), ids.get("student")),
                            "{\"extraAttempts\": 1}")
                    .ok();
        }
        return Pattern.compile(":(\\w+)").matcher(route.split(" ", 2)[1]).replaceAll(name -> ids.get(name.group(1)));
    }
}
