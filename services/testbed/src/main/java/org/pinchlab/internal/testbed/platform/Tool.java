package org.pinchlab.internal.testbed.platform;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the platform knows of the registered tool. {@code deepLinkUrl} is null if it did not ask for deep linking. */
record Tool(
        String loginUrl,
        List<String> redirectUrls,
        String keySetUrl,
        String targetUrl,
        @Nullable String deepLinkUrl,
        Set<String> scopes,
        boolean getsNames,
        boolean getsEmails,
        Map<String, String> custom) {

    /** The name and email members that the tool may see. Their values are null where the person has none. */
    Map<String, Object> details(Person person) {
        Map<String, Object> details = new HashMap<>();
        if (getsNames) {
            details.put("name", person.name());
        }
        if (getsEmails) {
            details.put("email", person.email());
        }
        return details;
    }
}
