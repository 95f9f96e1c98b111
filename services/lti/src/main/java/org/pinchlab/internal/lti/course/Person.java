package org.pinchlab.internal.lti.course;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.account.Identity;
import org.pinchlab.internal.classroom.account.User;
import org.pinchlab.internal.classroom.course.Role;
import org.pinchlab.internal.lti.platform.Claims;
import org.pinchlab.internal.quantities.Words;

/** Someone in a platform's course, from a launch or its roster. {@code role} is null if they neither learn nor teach there. */
public record Person(
        String subject,
        @Nullable String name,
        @Nullable String email,
        @Nullable String studentNumber,
        @Nullable Role role) {
    private static final String MEMBERSHIP = "http://purl.imsglobal.org/vocab/lis/v2/membership";

    public static Person of(Claims claims, String subjectField, String rolesField, @Nullable String studentNumber) {
        String parts = Stream.of(claims.words("given_name"), claims.words("family_name"))
                .filter(Objects::nonNull)
                .collect(Collectors.joining(" "));
        String name = Objects.requireNonNullElse(claims.words("name"), parts);
        return new Person(
                claims.id(subjectField),
                name.isEmpty() || name.length() > 200 ? null : name,
                address(claims.textOrNull("email")),
                studentNumber,
                role(claims.texts(rolesField)));
    }

    /** It is only a label here, so one that could not be a sign-in name is left out. */
    private static @Nullable String address(@Nullable String email) {
        try {
            return email == null || !email.contains("@") ? null : new Identity(email, "anyone").email();
        } catch (InvalidInputException e) {
            return null;
        }
    }

    /** Only roles in the course count. Canvas also calls anyone who teaches anywhere an instructor of the institution. */
    private static @Nullable Role role(List<String> given) {
        List<String> roles = given.stream()
                // The short forms are deprecated, and Moodle's roster has them.
                .map(role -> role.contains(":") ? role : MEMBERSHIP + "#" + role)
                .filter(role -> role.startsWith(MEMBERSHIP))
                .map(role -> role.substring(MEMBERSHIP.length()))
                .toList();
        // An assistant has the instructor's role too.
        if (roles.stream().anyMatch(role -> role.matches("(/Instructor)?#(TeachingAssistant.*|Grader)"))) {
            return Role.ASSISTANT;
        }
        if (roles.stream().anyMatch(role -> role.matches("#Instructor|/Instructor#.+|#Administrator"))) {
            return Role.INSTRUCTOR;
        }
        return roles.stream().anyMatch(role -> role.matches("#Learner|/Learner#.+")) ? Role.STUDENT : null;
    }

    public String shownName() {
        return name != null ? name : email != null ? Words.cut(email, 99) : "Name withheld";
    }

    /** The account that has their address. That alone never makes it theirs. */
    public Optional<User> namesake(Handle handle) {
        return email == null ? Optional.empty() : new Identity(email, shownName()).find(handle);
    }
}
