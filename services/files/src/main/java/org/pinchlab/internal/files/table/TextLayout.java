package org.pinchlab.internal.files.table;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.grid.Deadline;
import org.pinchlab.internal.files.grid.DelimitedText;
import org.pinchlab.internal.files.grid.Sheet;

/** Finds a text's separator: the one under which a stream table appears. */
final class TextLayout {
    private final List<SheetLayout> tried = new ArrayList<>();
    private final Deadline deadline;
    private @Nullable InvalidInputException malformed;

    private TextLayout(Deadline deadline) {
        this.deadline = deadline;
    }

    static SheetLayout of(String text, Deadline deadline) {
        TextLayout search = new TextLayout(deadline);
        return search.find(text, true)
                .orElseThrow(() -> search.malformed == null ? MissingTable.explain(search.tried) : search.malformed);
    }

    static Optional<SheetLayout> inSingleCells(Sheet sheet) {
        return sheet.asLines().flatMap(lines -> new TextLayout(sheet.deadline()).find(lines, false));
    }

    private Optional<SheetLayout> find(String text, boolean mayBeQuotedLines) {
        Iterator<DelimitedText> candidates = DelimitedText.candidates(text).iterator();
        while (candidates.hasNext()) {
            deadline.check();
            DelimitedText candidate = candidates.next();
            try {
                SheetLayout layout = SheetLayout.of(candidate.split(deadline));
                Optional<SheetLayout> found = layout.listsStreams()
                        ? Optional.of(layout)
                        : mayBeQuotedLines && tried.isEmpty() && text.contains("\"")
                                ? inSingleCells(layout.sheet())
                                : Optional.empty();
                if (found.isPresent()) {
                    return found;
                }
                tried.add(layout.tables().isEmpty() ? topOf(layout) : layout);
            } catch (InvalidInputException e) {
                malformed = malformed == null && candidate.source() != Sheet.Source.SPACES ? e : malformed;
            }
        }
        return Optional.empty();
    }

    /** Enough to explain a failure, without holding a large file in memory once for each separator. */
    private static SheetLayout topOf(SheetLayout layout) {
        return new SheetLayout(
                new Sheet(
                        "",
                        layout.sheet().source(),
                        layout.remarks(),
                        false,
                        layout.sheet().deadline()),
                List.of(),
                List.of(),
                List.of());
    }
}
