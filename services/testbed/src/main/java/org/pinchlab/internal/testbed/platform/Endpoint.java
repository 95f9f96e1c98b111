package org.pinchlab.internal.testbed.platform;

/** The paths that a tool meets. Each %s stands for a number: the course's, then the link's or the deployment's. */
enum Endpoint {
    CONFIGURATION("/api/lti/security/openid-configuration", "/mod/lti/openid-configuration.php"),
    REGISTRATION("/api/lti/registrations", "/mod/lti/openid-registration.php"),
    AUTHORIZATION("/api/lti/authorize_redirect", "/mod/lti/auth.php"),
    KEYS("/api/lti/security/jwks", "/mod/lti/certs.php"),
    TOKEN("/login/oauth2/token", "/mod/lti/token.php"),
    DEEP_LINK_RETURN("/courses/%s/deep_linking_response", "/mod/lti/contentitem_return.php"),
    LINE_ITEMS("/api/lti/courses/%s/line_items", "/mod/lti/services.php/%s/lineitems"),
    LINE_ITEM("/api/lti/courses/%s/line_items/%s", "/mod/lti/services.php/%s/lineitems/%s/lineitem"),
    MEMBERS("/api/lti/courses/%s/names_and_roles", "/mod/lti/services.php/CourseSection/%s/bindings/%s/memberships");

    private final String canvas;
    private final String moodle;

    Endpoint(String canvas, String moodle) {
        this.canvas = canvas;
        this.moodle = moodle;
    }

    String path(Dialect dialect) {
        return dialect.pick(canvas, moodle);
    }
}
