package org.pinchlab.internal.testbed.platform;

import java.util.ArrayList;
import java.util.List;

/** A person's part in a course. */
public enum PlatformRole {
    INSTRUCTOR,
    ASSISTANT,
    LEARNER,
    OBSERVER,
    DESIGNER;

    private static final String LIS = "http://purl.imsglobal.org/vocab/lis/v2/";

    /** The roles in a launch by someone who is not enrolled. */
    static List<String> ofVisitor(Dialect dialect) {
        return List.of(LIS + dialect.pick("system/person#User", "membership#Learner"));
    }

    List<String> inLaunch(Dialect dialect) {
        if (dialect == Dialect.MOODLE) {
            // Moodle has two roles only: Instructor for those who may manage the activity, and Learner.
            return List.of(LIS + "membership#" + (this == LEARNER || this == OBSERVER ? "Learner" : "Instructor"));
        }
        List<String> roles = new ArrayList<>();
        roles.add(LIS + "institution/person#" + (this == LEARNER || this == OBSERVER ? "Student" : "Instructor"));
        roles.addAll(inRoster(dialect));
        roles.add(LIS + "system/person#User");
        return roles;
    }

    List<String> inRoster(Dialect dialect) {
        if (dialect == Dialect.MOODLE) {
            // Moodle's roster has short names, and counts a non-editing teacher as a learner.
            return List.of(this == INSTRUCTOR || this == DESIGNER ? "Instructor" : "Learner");
        }
        return switch (this) {
            case INSTRUCTOR -> List.of(LIS + "membership#Instructor");
            case ASSISTANT -> List.of(LIS + "membership#Instructor", LIS + "membership/Instructor#TeachingAssistant");
            case LEARNER -> List.of(LIS + "membership#Learner");
            case OBSERVER -> List.of(LIS + "membership#Mentor");
            case DESIGNER -> List.of(LIS + "membership#ContentDeveloper");
        };
    }
}
