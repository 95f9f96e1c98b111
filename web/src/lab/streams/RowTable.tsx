import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { Column, ScrollingTable } from "../../page/ScrollingTable";
import { numberIn } from "../form/input";
import { dataOf, type DataColumn } from "../result/DataTable";
import type { Fault } from "../result/fault";
import { FaultNote } from "../result/Result";
import { BLANK, cpUnitOf, filled, HEADINGS, type List, type Row } from "./problem";
import { impliedKind, RowCell } from "./RowCell";
import "./streams.css";
import type { ProblemEditor } from "./useProblem";

const LISTS: Record<List, { caption: string; noun: string; prefix: string; columns: (keyof Row)[] }> = {
  streams: {
    caption: "Streams. Give a CP or a duty; a stream that keeps its temperature needs a duty and a kind.",
    noun: "stream",
    prefix: "S",
    columns: ["name", "kind", "supply", "target", "cp", "duty", "dtContribution", "h"],
  },
  utilities: {
    caption: "Utilities. One with no target keeps its temperature.",
    noun: "utility",
    prefix: "U",
    columns: ["name", "kind", "supply", "target", "pricePerKwYear", "dtContribution", "h"],
  },
};

function unitsFor(heatUnit: string): Row {
  const temperatures = { supply: "°C", target: "°C", dtContribution: "K" };
  const heats = { cp: cpUnitOf(heatUnit), duty: heatUnit, pricePerKwYear: `per ${heatUnit} and year` };
  return { name: "", kind: "", h: "kW/(m² K)", ...temperatures, ...heats };
}

interface Props {
  list: List;
  editor: ProblemEditor;
  fault?: Fault;
  /** More buttons. */
  children?: ComponentChildren;
}

/** The streams or the utilities, to edit. */
export function RowTable({ list, editor, fault, children }: Props) {
  const { caption, noun, prefix, columns } = LISTS[list];
  const { [list]: rows, heatUnit } = editor.problem;
  const frame = useRef<HTMLDivElement>(null);
  const adder = useRef<HTMLButtonElement>(null);
  const added = useRef(false);
  const latest = useRef(editor);
  latest.current = editor;
  const change = (next: Row[], place?: string) => latest.current.change({ [list]: next }, place);

  useLayoutEffect(() => {
    if (added.current) frame.current?.querySelector<HTMLInputElement>("tbody tr:last-child input")?.select();
    added.current = false;
  }, [rows]);

  function add() {
    let count = rows.length + 1;
    while (rows.some(({ name }) => name === `${prefix}${count}`)) count++;
    added.current = true;
    change([...rows, { ...BLANK, name: `${prefix}${count}` }]);
  }

  function remove(index: number) {
    change(rows.toSpliced(index, 1));
    adder.current?.focus();
  }

  // A long table must not be drawn again for every step of the slider.
  const table = useMemo(() => {
    const units = unitsFor(heatUnit);
    const sent = filled(rows);
    const saved = columns.map((key): DataColumn<Row> => [
      HEADINGS[key],
      units[key],
      (row) => savedCell(row, key, list),
    ]);
    return (
      <ScrollingTable caption={caption} data={() => dataOf(saved, sent)}>
        <thead>
          <tr>
            {columns.map((key) => (
              <Column unit={units[key]} words>
                {HEADINGS[key]}
              </Column>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => {
            const name = row.name.trim() || `row ${index + 1}`;
            const path = `${list}[${sent.indexOf(row)}]`;
            return (
              <tr>
                {columns.map((key) => (
                  <td class="words">
                    <RowCell
                      list={list}
                      row={row}
                      column={key}
                      of={name}
                      invalid={fault?.field === `${path}.${key}`}
                      onChange={(part) => change(rows.with(index, { ...row, ...part }), `${list} ${index} ${key}`)}
                    />
                  </td>
                ))}
                <td>
                  <button type="button" class="quiet" aria-label={`Remove ${name}`} onClick={() => remove(index)}>
                    Remove
                  </button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </ScrollingTable>
    );
  }, [rows, heatUnit, fault?.field]);

  return (
    <div ref={frame} class="rows">
      {table}
      <div class="actions">
        <button ref={adder} type="button" onClick={add}>
          Add a {noun}
        </button>
        <button type="button" aria-disabled={!editor.undo} onClick={editor.undo}>
          Undo
        </button>
        <button type="button" aria-disabled={!editor.redo} onClick={editor.redo}>
          Redo
        </button>
        {children}
      </div>
      <FaultNote fault={fault} />
    </div>
  );
}

function savedCell(row: Row, key: keyof Row, list: List) {
  if (key === "kind") return (list === "streams" ? impliedKind(row) : undefined) ?? row.kind;
  return key === "name" ? row.name : (numberIn(row[key]) ?? row[key]);
}
