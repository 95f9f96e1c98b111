package org.pinchlab.internal.lti.platform;

/** What Pinchlab tells a platform about itself. Platforms store these, so none can change. */
public final class Tool {
    public static final String LOGIN = "/lti/login";
    public static final String LAUNCH = "/lti/launch";
    public static final String KEY_SET = "/lti/jwks";
    public static final String REGISTER = "/lti/register";

    /** The custom parameter of a link that holds its assignment's id. */
    public static final String ASSIGNMENT = "pinchlab_assignment";

    public static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public static final String ROSTER_SCOPE =
            "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private Tool() {}
}
