package org.pinchlab.internal.files.roster;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.Notes;

/** Collects a file's people, and settles what only the whole list can tell. */
final class People {
    private static final int MAX_PEOPLE = 5000;
    private static final int MAX_TEXT = 200;

    private final List<Roster.Entry> entries = new ArrayList<>();
    private final Map<String, Roster.Entry> byEmail = new HashMap<>();
    private final Map<String, Roster.Entry> byNumber = new HashMap<>();
    private final Map<String, Roster.Entry> byCanvasId = new HashMap<>();
    final Notes notes = new Notes();

    void add(Roster.Entry entry) {
        if (entries.size() == MAX_PEOPLE) {
            throw new InvalidInputException("", "the file lists more than " + MAX_PEOPLE + " people");
        }
        entries.add(entry.problem() == null ? entry.with(entry.name(), admit(entry)) : entry);
    }

    Roster roster() {
        List<String> names = entries.stream()
                .filter(entry -> entry.problem() == null && !entry.name().isEmpty())
                .map(Roster.Entry::name)
                .toList();
        boolean sortable = 2 * names.stream().filter(Names::isSortable).count() >= Math.max(1, names.size());
        if (sortable) {
            notes.add("Names written as “Last, First” are turned round.");
        }
        if (names.size() < byEmail.size()) {
            notes.add("People with no name in the file are listed by what they sign in with.");
        }
        if (zerosMayBeLost()) {
            notes.add("Some student numbers are shorter than others. A spreadsheet may have dropped leading zeros.");
        }
        return new Roster(
                entries.stream()
                        .map(entry -> entry.with(
                                entry.name().isEmpty()
                                        ? entry.email()
                                        : sortable ? Names.spoken(entry.name()) : entry.name(),
                                entry.problem()))
                        .toList(),
                notes.list());
    }

    /** The reason why not, if any. Two people with one number would get each other's marks in an export. */
    private @Nullable String admit(Roster.Entry entry) {
        if (Stream.of(entry.name(), entry.studentNumber(), entry.lmsId(), entry.login(), entry.section())
                .anyMatch(text -> text != null && text.length() > MAX_TEXT)) {
            return "A cell is longer than " + MAX_TEXT + " characters.";
        }
        Roster.Entry same = byEmail.get(entry.email());
        if (same != null) {
            return same.name().equalsIgnoreCase(entry.name())
                    ? "This person is already in row " + same.row() + "."
                    : "Row " + same.row() + " has the same address or login, under another name.";
        }
        same = byNumber.get(entry.studentNumber());
        if (same != null) {
            return "Row " + same.row() + " has the same student number.";
        }
        same = byCanvasId.get(entry.lmsId());
        if (same != null) {
            return "Row " + same.row() + " has the same Canvas ID.";
        }
        byEmail.put(entry.email(), entry);
        if (entry.studentNumber() != null) {
            byNumber.put(entry.studentNumber(), entry);
        }
        if (entry.lmsId() != null) {
            byCanvasId.put(entry.lmsId(), entry);
        }
        return null;
    }

    private boolean zerosMayBeLost() {
        return byNumber.keySet().stream().allMatch(number -> number.matches("[1-9]\\d*+"))
                && byNumber.keySet().stream().map(String::length).distinct().count() > 1;
    }
}
