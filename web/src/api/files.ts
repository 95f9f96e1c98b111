import type { TableData } from "../page/saving";
import type { ProcessStream, Utility } from "./network";
import { request, type NumberFormat } from "./session";

export interface StreamFile {
  streams: ProcessStream[];
  dtMin?: number;
  heatUnit: string;
  utilities: Utility[];
  notes: string[];
}

export function readStreamFile(file: Blob, numberFormat: NumberFormat, sheet: string): Promise<StreamFile> {
  const query = new URLSearchParams({ numberFormat, ...(sheet === "" ? {} : { sheet }) });
  return request("POST", `/stream-tables?${query.toString()}`, file);
}

export function exportTable(format: "csv" | "xlsx", name: string, table: TableData): Promise<Blob> {
  return request("POST", "/exports/table", { format, name, ...table }, {}, { replyIs: "blob" });
}

/** Takes the request of a recovery study, or of a network's exergy balance. */
export function exportExergy(calculation: object): Promise<Blob> {
  return request("POST", "/exports/exergy", calculation, {}, { replyIs: "blob" });
}
