import { exportTable, type Table } from "../api/insights";
import { save } from "../page/download";
import { Outcome } from "../page/Outcome";
import { useAction } from "../page/useAction";
import { useCourse } from "../staff/course";
import { useView } from "./view";

const TABLES: Record<Table, string> = { mistakes: "Mistakes", students: "By student", items: "Item statistics" };

export function Exports() {
  const { title } = useCourse();
  const { scope } = useView();
  const action = useAction();
  return (
    <div>
      <div class="buttons" role="group" aria-label="Export as CSV">
        CSV:
        {Object.entries(TABLES).map(([table, words]) => (
          <button
            type="button"
            class="quiet"
            aria-disabled={action.busy}
            onClick={() => action.run(() => save(`${title} ${words}`, "csv", exportTable(scope, table as Table)))}
          >
            {words}
          </button>
        ))}
      </div>
      <Outcome of={action} />
    </div>
  );
}
