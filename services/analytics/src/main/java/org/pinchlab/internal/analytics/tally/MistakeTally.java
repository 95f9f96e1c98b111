package org.pinchlab.internal.analytics.tally;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.pinchlab.internal.classroom.submission.StoredSubmission;
import org.pinchlab.internal.grading.Grade;
import org.pinchlab.internal.grading.Grade.NamedMistake;

/** The mistakes of one task, as its submissions are added in order. */
public final class MistakeTally {
    private final Map<String, MadeMistake> byId = new TreeMap<>();

    public MistakeTally(List<MadeMistake> earlier) {
        earlier.forEach(made -> byId.put(made.mistakeId(), made));
    }

    public Collection<MadeMistake> all() {
        return byId.values();
    }

    /** {@code tried} are the parts whose answers are new. */
    public void add(StoredSubmission submission, Grade grade, Set<String> tried) {
        Set<String> named = new HashSet<>();
        Map<String, List<String>> roots = new HashMap<>();
        Set<String> right = new HashSet<>();
        grade.parts().forEach((part, result) -> {
            result.mistakes().stream().map(NamedMistake::id).forEach(named::add);
            result.roots()
                    .forEach(root -> roots.computeIfAbsent(root.id(), id -> new ArrayList<>())
                            .add(part));
            if (result.verdict().earnsPoints()) {
                right.add(part);
            }
        });
        byId.replaceAll((id, made) -> made.after(right, submission.receivedAt()));
        for (String id : named) {
            MadeMistake made = byId.getOrDefault(id, MadeMistake.none(id, submission.exerciseId()))
                    .namedAgain();
            List<String> parts = roots.get(id);
            byId.put(
                    id,
                    parts == null
                            ? made
                            : made.madeIn(submission, parts, parts.stream().anyMatch(tried::contains)));
        }
    }
}
