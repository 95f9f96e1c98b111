import type { Gradebook, MarkedStudent } from "../../api/marks";

/** A column of the gradebook. */
export interface MarkColumn {
  id: string;
  title: string;
  points: number;
  /** The assignment whose record a cell opens. */
  assignment?: string;
  cell: (student: MarkedStudent) => { earned?: number; late?: boolean; overridden?: boolean };
}

/** The assignments, or the exercises of the one that is named, and then their total. */
export function columnsOf({ assignments }: Gradebook, chosen: string): MarkColumn[] {
  const whole = assignments.map(({ id, title, points }): MarkColumn => ({
    id,
    title,
    points,
    assignment: id,
    cell({ marks }) {
      const all = Object.values(marks[id]?.exercises ?? {});
      return {
        earned: marks[id]?.earned,
        late: all.some(({ late, comment }) => late && comment === undefined),
        overridden: all.some(({ comment }) => comment !== undefined),
      };
    },
  }));
  const total = { id: "total", title: "Total" };
  const assignment = assignments.find(({ id }) => id === chosen);
  if (!assignment) {
    const points = assignments.reduce((sum, each) => sum + each.points, 0);
    const cell = (student: MarkedStudent) => ({
      earned: whole.some((column) => column.cell(student).earned !== undefined) ? student.total : undefined,
    });
    return [...whole, { ...total, points, cell }];
  }
  return [
    ...assignment.exercises.map(({ id, title, points }): MarkColumn => ({
      id: `${chosen}/${id}`,
      title,
      points,
      assignment: chosen,
      cell({ marks }) {
        const mark = marks[chosen]?.exercises[id];
        const overridden = mark?.comment !== undefined;
        return mark ? { earned: mark.score * points, late: mark.late && !overridden, overridden } : {};
      },
    })),
    { ...total, points: assignment.points, cell: ({ marks }) => ({ earned: marks[chosen]?.earned }) },
  ];
}

/** Of those who have a mark. */
export function meanOf(column: MarkColumn, students: MarkedStudent[]): number | undefined {
  const marks = students.flatMap((student) => column.cell(student).earned ?? []);
  return marks.length === 0 ? undefined : marks.reduce((sum, earned) => sum + earned) / marks.length;
}
