import type { Assignment, Settings } from "../../api/assignments";
import { share } from "../../text/numbers";
import { clock, zoneName } from "../../text/times";

type Menu = "counts" | "feedback" | "solutions" | "closesPractice" | "editorHelp";

/** Each setting that has a menu, with the words for its values. */
export const MENUS: { [K in Menu]: { label: string; options: Record<Settings[K], string> } } = {
  counts: { label: "The mark is that of", options: { best: "The best attempt", last: "The last attempt" } },
  feedback: {
    label: "After each attempt, show",
    options: {
      full: "Full feedback, with the mistake named",
      verdicts: "Only what is right and wrong",
      none: "Only that it was received",
    },
  },
  solutions: {
    label: "The worked solution opens",
    options: {
      "full-marks": "At full marks, or on closing",
      finished: "At full marks, with no attempts left, or on closing",
      closed: "Once it has closed for that student",
      withheld: "Not until it is released here",
      released: "Now, for everyone",
    },
  },
  closesPractice: {
    label: "Practice",
    options: {
      none: "Stays as it is",
      exercises: "Is closed for these exercises",
      all: "Is closed for the whole course",
    },
  },
  editorHelp: {
    label: "The network editor shows",
    options: {
      loads: "Remaining loads only",
      temperatures: "Loads and temperatures",
      findings: "Everything, faults too",
    },
  },
};

/** The settings as names and values, to be read. */
export function inWords(assignment: Assignment, zone: string): [string, string][] {
  const { opensAt, dueAt, lateUntil, lateCredit = 1, attemptLimit, hintCost } = assignment;
  const at = (time: string) => `${clock(time, zone)} (${zoneName(zone)})`;
  const chosen = (menu: Menu): [string, string] => {
    const { label, options }: { label: string; options: Record<string, string> } = MENUS[menu];
    return [label, options[assignment[menu]] ?? ""];
  };
  return [
    ["Opens", opensAt === undefined ? "At once" : at(opensAt)],
    ["Due", dueAt === undefined ? "Never" : at(dueAt)],
    [
      "Late work",
      lateUntil === undefined ? "Not taken" : `Keeps ${share(lateCredit)} of its score until ${at(lateUntil)}`,
    ],
    ["Attempts", attemptLimit === undefined ? "No limit" : `${attemptLimit} at each exercise`],
    chosen("counts"),
    ["A hint costs", hintCost === 0 ? "Nothing" : `${share(hintCost)} of its part's points`],
    ["Numbers", assignment.sameNumbers ? "The same for everyone" : "Each student has their own"],
    chosen("feedback"),
    chosen("solutions"),
    chosen("editorHelp"),
    chosen("closesPractice"),
    ["The lab", assignment.closesLab ? "Is closed while this runs" : "Stays open"],
  ];
}
