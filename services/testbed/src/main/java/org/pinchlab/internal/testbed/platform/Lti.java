package org.pinchlab.internal.testbed.platform;

import java.util.Set;

/** Names from the 1EdTech specifications. */
final class Lti {
    static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String GRADE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/";
    static final String SCORE_SCOPE = GRADE_SCOPE + "score";
    static final String MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";
    static final Set<String> SCOPES = Set.of(
            SCORE_SCOPE,
            MEMBERS_SCOPE,
            GRADE_SCOPE + "lineitem",
            GRADE_SCOPE + "lineitem.readonly",
            GRADE_SCOPE + "result.readonly");
    static final String LINK_REQUEST = "LtiResourceLinkRequest";
    static final String DEEP_LINK_REQUEST = "LtiDeepLinkingRequest";

    private Lti() {}
}
