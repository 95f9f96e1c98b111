package org.pinchlab.internal.lti.launch;

import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import org.pinchlab.internal.classroom.Refusals;
import org.pinchlab.internal.lti.course.Person;
import org.pinchlab.internal.lti.course.PlatformCourse;
import org.pinchlab.internal.lti.course.ResourceLink;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.lti.platform.Platform;
import org.pinchlab.internal.lti.platform.Tool;
import org.pinchlab.internal.lti.platform.Urls;
import org.pinchlab.internal.quantities.Words;

/** The checks of a launch's signed claims, from the Security Framework and LTI Core. */
record IdToken(Platform platform, Claims claims) {
    static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String VERSION = "1.3.0";

    /** A nonce is remembered for longer than this. */
    private static final Duration OLDEST = Duration.ofMinutes(10);

    private static final Duration CLOCKS_DIFFER = Duration.ofMinutes(1);

    Message message() {
        checkAudience();
        checkTimes();
        if (!claims.text(LTI + "version").equals(VERSION)) {
            throw claims.fault("is not of LTI version " + VERSION);
        }
        String deployment = claims.id(LTI + "deployment_id");
        if (!platform.deployments().contains(deployment)) {
            throw Unverified.because("The deployment " + Words.title(deployment) + " is not registered for "
                    + platform.name() + ". Pinchlab's administrator can add it.");
        }
        if (claims.textOrNull("sub") == null) {
            throw Refusals.forbidden("The launch names no user. Sign in to the learning platform first.");
        }
        Person person =
                Person.of(claims, "sub", LTI + "roles", claims.in(LTI + "lis").words("person_sourcedid"));
        String type = claims.text(LTI + "message_type");
        return switch (type) {
            case "LtiResourceLinkRequest" -> new Message(platform.id(), person, course(deployment), link(), null);
            case "LtiDeepLinkingRequest" -> new Message(platform.id(), person, course(deployment), null, selection());
            default ->
                throw claims.fault("has the message type " + Words.quote(type) + ", which Pinchlab does not take");
        };
    }

    /** One that is also for someone else could have been passed on by them. */
    private void checkAudience() {
        String party = claims.textOrNull("azp");
        if (!claims.texts("aud").stream().allMatch(platform.clientId()::equals)) {
            throw Unverified.because("The launch's audience includes someone other than Pinchlab.");
        }
        if (party != null && !party.equals(platform.clientId())) {
            throw Unverified.because("The launch's authorized party, azp, is someone other than Pinchlab.");
        }
    }

    private void checkTimes() {
        double now = Instant.now().toEpochMilli() / 1000.0;
        double leeway = CLOCKS_DIFFER.toSeconds();
        if (now > seconds("exp") + leeway || now > seconds("iat") + OLDEST.toSeconds()) {
            throw Unverified.because(
                    "The launch has expired. If it was new, the platform's clock or this server's is wrong.");
        }
        if (seconds("iat") > now + leeway || (claims.has("nbf") && seconds("nbf") > now + leeway)) {
            throw Unverified.because(
                    "The launch is dated in the future. The platform's clock or this server's is wrong.");
        }
    }

    private double seconds(String name) {
        if (!claims.json().path(name).isNumber()) {
            throw claims.fault("has no time in " + Words.title(name));
        }
        return claims.json().path(name).doubleValue();
    }

    private PlatformCourse course(String deployment) {
        Claims context = claims.in(LTI + "context");
        if (context.textOrNull("id") == null) {
            throw Refusals.forbidden("The launch comes from no course. Open Pinchlab from within one.");
        }
        return new PlatformCourse(
                deployment,
                context.id("id"),
                Objects.requireNonNullElse(
                        context.words("title"), Objects.requireNonNullElse(context.words("label"), "Untitled course")),
                claims.in("https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice")
                        .textOrNull("context_memberships_url"));
    }

    private ResourceLink link() {
        // It is required, but never followed: where a launch leads is settled here.
        claims.text(LTI + "target_link_uri");
        Claims link = new Claims("The launch's resource link", claims.json().path(LTI + "resource_link"));
        Claims grades = claims.in("https://purl.imsglobal.org/spec/lti-ags/claim/endpoint");
        return new ResourceLink(
                link.id("id"),
                Objects.requireNonNullElse(link.words("title"), "Untitled link"),
                claims.in(LTI + "custom").words(Tool.ASSIGNMENT),
                grades.texts("scope").contains(Tool.SCORE_SCOPE) ? grades.textOrNull("lineitem") : null);
    }

    private Message.Selection selection() {
        Claims settings = claims.in(DEEP_LINKING + "deep_linking_settings");
        String returnUrl = settings.text("deep_link_return_url");
        String origin = Urls.origin("deep_link_return_url", returnUrl);
        if (!platform.hosts().contains(origin)) {
            throw Refusals.forbidden("The choice is to be sent to " + origin
                    + ", which is not among the platform's hosts. Pinchlab's administrator can add it.");
        }
        if (!settings.texts("accept_types").contains("ltiResourceLink")) {
            throw Refusals.forbidden(
                    "This place in the platform takes no link to a tool. Add Pinchlab as an assignment or an activity.");
        }
        return new Message.Selection(
                returnUrl,
                settings.json().path("accept_lineitem").asBoolean(true),
                settings.has("data") ? settings.json().get("data").toString() : null);
    }
}
