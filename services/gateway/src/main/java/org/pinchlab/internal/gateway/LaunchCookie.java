package org.pinchlab.internal.gateway;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.lti.launch.Secret;

/** Keeps a login's secret in its browser. Each login has a cookie of its own, since a page may hold several frames. */
final class LaunchCookie {
    private static final String COOKIE = "pinchlab_launch_";
    private static final Pattern STATE = Pattern.compile("[0-9a-f]{32}");

    private LaunchCookie() {}

    static Optional<Secret> secret(Call call, @Nullable String state) {
        return state == null || !STATE.matcher(state).matches()
                ? Optional.empty()
                : Cookies.get(call, COOKIE + state)
                        .map(Secret::new)
                        .filter(secret -> secret.state().equals(state));
    }

    static void keep(Call call, Secret secret, Duration life) {
        Cookies.set(call, COOKIE + secret.state(), secret.text(), life);
    }

    static void drop(Call call, @Nullable String state) {
        Cookies.drop(call, COOKIE + state);
    }
}
