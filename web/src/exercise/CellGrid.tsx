import { useRef, useState } from "preact/hooks";
import type { TableForm } from "../api/answers";
import type { Verdict } from "../api/sheet";
import { Failure } from "../page/Failure";
import { Column } from "../page/ScrollingTable";
import { HeadingText, spoken } from "../text/HeadingText";
import { type Cells, isEmpty, pastedBlock } from "./cells";
import { VERDICTS } from "./marks";

interface Props {
  name: string;
  form: TableForm;
  cells: Cells;
  /** The most rows that it can hold, where they are not labelled. */
  mostRows: number;
  verdictAt?: (row: number, column: number) => Verdict | undefined;
  wrongRow?: number;
  /** Without it, the cells are only to be looked at. */
  onChange?: (cells: Cells) => void;
}

/** A column widens to show its longest entry, up to this. */
const MOST_LETTERS = 12;
const MOVES: Record<string, number> = { ArrowUp: -1, ArrowDown: 1, Enter: 1 };

/** Boxes in rows and columns, which a block from a spreadsheet can fill. */
export function CellGrid({ name, form, cells, mostRows, verdictAt, wrongRow, onChange }: Props) {
  const { corner, labels, columns } = form;
  const body = useRef<HTMLTableSectionElement>(null);
  const [problem, setProblem] = useState<string>();
  const count = corner
    ? form.rows
    : onChange
      ? Math.min(mostRows, Math.max(form.rows, cells.length + 1))
      : cells.length;
  const growing = !corner && onChange !== undefined;
  const rows = Array.from({ length: count }, (_, row) => columns.map((_, column) => cells[row]?.[column] ?? ""));

  function write(top: number, left: number, block: Cells) {
    setProblem(undefined);
    const length = Math.max(rows.length, top + block.length);
    onChange?.(
      Array.from({ length }, (_, row) =>
        columns.map((_, column) => block[row - top]?.[column - left] ?? rows[row]?.[column] ?? ""),
      ),
    );
  }

  function paste(event: ClipboardEvent, top: number, left: number) {
    let block = pastedBlock(event.clipboardData?.getData("text/plain") ?? "");
    if (!block || !onChange) return;
    event.preventDefault();
    const width = (rows: Cells) => Math.max(...rows.map((row) => row.findLastIndex((cell) => cell !== "") + 1));
    // The rows' own labels are often copied with the numbers.
    if (corner && left === 0 && width(block) === columns.length + 1) block = block.map((row) => row.slice(1));
    const room = (corner ? form.rows : mostRows) - top;
    if (width(block) > columns.length - left || block.length > room) {
      setProblem(
        `Nothing was pasted. The block has ${block.length} rows and ${width(block)} columns, and from that cell there is room for ${room} and ${columns.length - left}.`,
      );
    } else {
      write(top, left, block);
    }
  }

  // Enter moves down, as in a spreadsheet, and never hands in a half-filled table.
  function move(event: KeyboardEvent, row: number, column: number) {
    const step = MOVES[event.key];
    if (step === undefined) return;
    event.preventDefault();
    if (event.key === "Enter" && event.shiftKey && !corner) insertOrRemove(row);
    else body.current?.querySelector<HTMLInputElement>(`[data-cell="${row + step} ${column}"]`)?.focus();
  }

  function insertOrRemove(row: number) {
    const empty = isEmpty(rows[row] ?? []);
    if (!empty && cells.length >= mostRows) return;
    onChange?.(
      empty
        ? rows.toSpliced(row, 1)
        : rows.toSpliced(row, 0, []).map((each) => columns.map((_, column) => each[column] ?? "")),
    );
  }

  return (
    <>
      <div class="scrolling cell-grid" role="group" aria-label={name}>
        <table>
          <thead>
            <tr>
              <Column unit={corner?.unit}>
                <HeadingText markdown={corner?.heading ?? "Row"} />
              </Column>
              {columns.map(({ heading, unit }) => (
                <Column unit={unit}>
                  <HeadingText markdown={heading} />
                </Column>
              ))}
              {growing && <td />}
            </tr>
          </thead>
          <tbody ref={body}>
            {rows.map((typed, row) => (
              <tr class={wrongRow === row + 1 ? "first-wrong" : undefined}>
                <th scope="row">{corner ? labels[row] : row + 1}</th>
                {columns.map(({ heading, ofInterval }, column) => {
                  const verdict = verdictAt?.(row, column) ?? "unanswered";
                  const marked = verdict !== "unanswered";
                  return (
                    <td class={marked ? `cell-${verdict}` : undefined}>
                      {!(row === 0 && ofInterval && typed[column] === "") && (
                        <input
                          type="text"
                          data-cell={`${row} ${column}`}
                          aria-label={`${spoken(heading)}, row ${row + 1}${marked ? `: ${VERDICTS[verdict].name}` : ""}`}
                          style={{ "--letters": Math.min(MOST_LETTERS, typed[column]?.length ?? 0) }}
                          value={typed[column]}
                          readOnly={!onChange}
                          autocomplete="off"
                          autocapitalize="off"
                          autocorrect="off"
                          spellcheck={false}
                          onInput={(event) => write(row, column, [[event.currentTarget.value]])}
                          onPaste={(event) => paste(event, row, column)}
                          onKeyDown={(event) => move(event, row, column)}
                        />
                      )}
                      {marked && <span aria-hidden="true">{VERDICTS[verdict].sign}</span>}
                    </td>
                  );
                })}
                {growing && (
                  <td>
                    {row < cells.length && (
                      <button
                        type="button"
                        class="quiet"
                        // Tab goes from cell to cell.
                        tabIndex={-1}
                        title={`${isEmpty(typed) ? "Remove this empty row" : "Insert a row above"} (Shift+Enter)`}
                        aria-label={isEmpty(typed) ? `Remove row ${row + 1}` : `Insert a row above row ${row + 1}`}
                        onClick={() => insertOrRemove(row)}
                      >
                        {isEmpty(typed) ? "−" : "+"}
                      </button>
                    )}
                  </td>
                )}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {problem !== undefined && <Failure message={problem} />}
    </>
  );
}
