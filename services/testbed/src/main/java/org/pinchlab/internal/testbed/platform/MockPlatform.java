package org.pinchlab.internal.testbed.platform;

import static org.pinchlab.internal.testbed.platform.Refusal.require;

import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * A strict LTI 1.3 platform for one tool, safe to use from any thread. It listens on 127.0.0.1 but calls itself
 * localhost, so a browser takes it for another site than a tool at 127.0.0.1.
 */
public final class MockPlatform implements AutoCloseable {
    private final Server server = new Server();
    private final Campus campus;
    private final PlatformKeys keys;
    private final Registration registration;
    private final LaunchClaims claims;
    private final Launches launches;
    private final DeepLinks deepLinks;
    private final Tokens tokens;
    private final Roster roster;

    public MockPlatform(Dialect dialect) {
        campus = new Campus(dialect, server.port());
        ToolKeys toolKeys = new ToolKeys(campus);
        keys = new PlatformKeys(campus);
        registration = new Registration(campus);
        claims = new LaunchClaims(campus);
        launches = new Launches(campus, keys);
        deepLinks = new DeepLinks(campus, toolKeys);
        tokens = new Tokens(campus, toolKeys);
        roster = new Roster(campus, tokens);

        String authorization = Endpoint.AUTHORIZATION.path(dialect);
        server.route(
                "GET",
                authorization,
                request -> launches.authorize(request.query()).page());
        server.route(
                "POST",
                authorization,
                request -> launches.authorize(request.form()).page());
        server.route("POST", Endpoint.DEEP_LINK_RETURN.path(dialect), deepLinks::receive);
        server.route("GET", Endpoint.CONFIGURATION.path(dialect), named(registration::configuration));
        server.route("POST", Endpoint.REGISTRATION.path(dialect), named(registration::register));
        server.route("GET", Endpoint.KEYS.path(dialect), Service.KEYS, named(request -> keys.keySet()));
        server.route("POST", Endpoint.TOKEN.path(dialect), Service.TOKEN, named(tokens::issue));
        server.route(
                "POST",
                Endpoint.LINE_ITEM.path(dialect) + "/scores",
                Service.SCORES,
                named(new Scores(campus, tokens)::receive));
        server.route("GET", Endpoint.MEMBERS.path(dialect), Service.MEMBERS, named(roster::page));
    }

    public String address() {
        return campus.address;
    }

    public String issuer() {
        return campus.address;
    }

    /** Known from the start, and the same however the tool is registered. */
    public String clientId() {
        return campus.clientId;
    }

    public String deploymentId() {
        return campus.deploymentId;
    }

    public String authorizationUrl() {
        return campus.url(Endpoint.AUTHORIZATION);
    }

    public String tokenUrl() {
        return campus.url(Endpoint.TOKEN);
    }

    public String keySetUrl() {
        return campus.url(Endpoint.KEYS);
    }

    /** Registers by hand, with deep linking, names, emails and every scope. The redirect URL is the target link too. */
    public void registerTool(String loginUrl, String redirectUrl, String keySetUrl) {
        campus.register(new Tool(
                loginUrl, List.of(redirectUrl), keySetUrl, redirectUrl, redirectUrl, Lti.SCOPES, true, true, Map.of()));
    }

    /** What an administrator's browser opens for dynamic registration. Its token is good for one. */
    public String registrationUrl(String toolInitiationUrl) {
        return registration.open(toolInitiationUrl);
    }

    public Course course(String title) {
        return campus.addCourse(title);
    }

    /** The login initiation for an activity. The person need not be enrolled. */
    public Form launch(Person person, Link link) {
        return launches.start(person, claims.resourceLink(person, link));
    }

    /** The login initiation for choosing content. The person's role is not checked, so that the tool's check can be. */
    public Form deepLink(Person person, Course course) {
        return launches.start(person, claims.deepLink(person, course, deepLinks.settings(course)));
    }

    /**
     * The form that the authorization endpoint would have a browser post.
     *
     * @throws IllegalStateException where it would show an error instead
     */
    public Form authorize(String authorizationRequestUrl) {
        try {
            require(
                    authorizationRequestUrl.startsWith(authorizationUrl() + "?"),
                    "The request must go to " + authorizationUrl());
            return launches.authorize(
                    Request.parameters(URI.create(authorizationRequestUrl).getRawQuery()));
        } catch (Refusal refusal) {
            server.note("Authorization", refusal);
            throw refusal;
        }
    }

    /** The token with its claims changed, signed by the current key. The maps and lists in it can be changed too. */
    public String resign(String idToken, Consumer<Map<String, Object>> changeClaims) {
        return keys.resign(idToken, changeClaims);
    }

    /** Signs with a new key from now on, and stops publishing the old one. */
    public void rotateKey() {
        keys.rotate();
    }

    public void expireTokens() {
        tokens.expireAll();
    }

    public int tokensIssued() {
        return tokens.issued();
    }

    /** How many members a page of the roster holds. It starts at two. */
    public void pageSize(int members) {
        roster.setPageSize(members);
    }

    /** Drops token, score and roster requests with no reply. Keys, launches and pages still work. */
    public void down() {
        server.faults.setDown(true);
    }

    public void up() {
        server.faults.setDown(false);
    }

    /** Spoils that many requests, after those that earlier calls have yet to spoil. */
    public void failNext(Service service, int times, Fault fault) {
        server.faults.plan(service, times, fault);
    }

    /** When each request arrived, whatever became of it. */
    public List<Instant> requests(Service service) {
        return server.faults.arrivals(service);
    }

    /** Each rule that the tool has broken. An expired token, a stale timestamp or a non-member's score breaks none. */
    public List<String> violations() {
        return List.copyOf(server.violations);
    }

    @Override
    public void close() {
        server.close();
    }

    Server server() {
        return server;
    }

    /** Hosted Canvas turns away a caller with no User-Agent. */
    private Function<Request, Reply> named(Function<Request, Reply> handler) {
        return request -> {
            require(
                    campus.dialect != Dialect.CANVAS
                            || !request.header("User-Agent").isEmpty(),
                    403,
                    "User-Agent must be given");
            return handler.apply(request);
        };
    }
}
