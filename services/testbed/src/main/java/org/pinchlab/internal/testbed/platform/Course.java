package org.pinchlab.internal.testbed.platform;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/** A context, with its people and activities. */
public final class Course {
    record Member(Person person, PlatformRole role) {}

    private final Campus campus;
    private final int number;
    private final String id;
    private final String title;
    private final Map<String, Member> members = new LinkedHashMap<>();
    private final List<Link> links = new CopyOnWriteArrayList<>();

    Course(Campus campus, String title) {
        this.campus = campus;
        this.number = campus.nextNumber();
        this.id = campus.dialect.pick(Campus.randomHex(40), String.valueOf(number));
        this.title = title;
    }

    /** The context id in launches. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** Enrolling someone again changes their role, name and email. */
    public synchronized void enrol(Person person, PlatformRole role) {
        members.put(person.subject(), new Member(person, role));
    }

    public synchronized void drop(Person person) {
        members.remove(person.subject());
    }

    /** Adds an activity, out of 100 if it is graded. */
    public Link addLink(String title, Map<String, String> custom, boolean graded) {
        return add(title, null, custom, graded ? OptionalDouble.of(100) : OptionalDouble.empty());
    }

    /** The activities that are not deleted, oldest first. */
    public List<Link> links() {
        return links.stream().filter(link -> !link.isDeleted()).toList();
    }

    /** A new course with the same activities under new ids, and with no people or grades. */
    public Course copy() {
        Course copy = campus.addCourse(title);
        links().forEach(link -> copy.add(link.title(), link.url().orElse(null), link.custom(), link.maximum()));
        return copy;
    }

    Link add(String title, @Nullable String url, Map<String, String> custom, OptionalDouble maximum) {
        int linkNumber = campus.nextNumber();
        String linkId = campus.dialect.pick(UUID.randomUUID().toString(), String.valueOf(linkNumber));
        Link link = new Link(this, linkNumber, linkId, title, url, custom, maximum);
        links.add(link);
        return link;
    }

    int number() {
        return number;
    }

    Map<String, Object> context() {
        return Map.of("id", id, "label", "C" + number, "title", title);
    }

    synchronized List<Member> members() {
        return List.copyOf(members.values());
    }

    synchronized Optional<PlatformRole> roleOf(String subject) {
        return Optional.ofNullable(members.get(subject)).map(Member::role);
    }
}
