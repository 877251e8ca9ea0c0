/** Named rows of values that are already text. A cell's margin of error goes under it. */
export interface Table {
  columns?: { label: string; unit?: string }[];
  rows: { label: string; note?: string; cells: string[]; margins?: (string | undefined)[] }[];
}
