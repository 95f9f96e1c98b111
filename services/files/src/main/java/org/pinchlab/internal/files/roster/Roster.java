package org.pinchlab.internal.files.roster;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The people that a file lists, and what its reading left out or assumed. */
public record Roster(List<Entry> people, List<String> notes) {
    /**
     * One person. With a {@code problem}, the other fields are only what the row says, and may be empty.
     *
     * @param email the sign-in name, in lower case: the address, or else the login
     * @param name the sign-in name, if the file gives no other
     * @param role {@code student}, {@code assistant} or {@code instructor}
     * @param lmsId Canvas's own number for the user
     */
    public record Entry(
            int row,
            String email,
            String name,
            @Nullable String role,
            @Nullable String studentNumber,
            @Nullable String lmsId,
            @Nullable String login,
            @Nullable String section,
            @Nullable String problem) {
        Entry with(String name, @Nullable String problem) {
            return new Entry(row, email, name, role, studentNumber, lmsId, login, section, problem);
        }
    }
}
