package org.pinchlab.internal.files.grid;

import java.util.List;

/** A row that is not empty. Rows count from 1, as people count them, and cells from 0. */
public record Row(int number, List<Cell> cells, boolean hidden) {
    static final Cell BLANK = new Cell.Text("");

    public Cell cell(int index) {
        return index < cells.size() ? cells.get(index) : BLANK;
    }

    public String text(int index) {
        return cell(index).text();
    }

    /** The texts of the cells that are not blank. */
    public List<String> texts() {
        return cells.stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    }

    /** The text of the first cell that is not blank. */
    public String label() {
        return cells.stream()
                .map(Cell::text)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }
}
