package org.pinchlab.internal.files.roster;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An address, with the name that a mail program writes before it. */
record Mailbox(String name, String address) {
    static final int MAX_ADDRESS = 254;

    private static final Pattern ADDRESS =
            Pattern.compile("[^\\p{Z}\\p{C}@<>,;:\"()\\[\\]\\\\]++@(?:[\\p{L}\\p{N}-]++\\.)++[\\p{L}\\p{N}-]{2,}+");
    private static final Pattern NAMED = Pattern.compile("([^<>]*+)<([^<>]*+)>");

    static Optional<Mailbox> of(String text) {
        Matcher named = NAMED.matcher(text);
        boolean hasName = named.matches();
        String address = (hasName ? named.group(2) : text)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^mailto:", "");
        return address.length() <= MAX_ADDRESS && ADDRESS.matcher(address).matches()
                ? Optional.of(new Mailbox(hasName ? unquoted(named.group(1).strip()) : "", address))
                : Optional.empty();
    }

    static String unquoted(String text) {
        return text.matches("(?s)\".*\"|'.*'") ? text.substring(1, text.length() - 1) : text;
    }
}
