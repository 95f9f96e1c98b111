package org.pinchlab.internal.files;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What a reading left out or assumed. Each is said once, and a flood is cut short. */
public final class Notes {
    private static final int MAX = 50;

    private final Set<String> texts = new LinkedHashSet<>();

    public void add(String text) {
        texts.add(texts.size() < MAX ? text : "There are more notes than these " + MAX + ".");
    }

    public List<String> list() {
        return List.copyOf(texts);
    }
}
