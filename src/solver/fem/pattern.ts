import type { SparsePattern } from '../linalg/sparse';

/** A matrix pattern, with the place in it of every element's entries, so that assembly searches for nothing. */
export interface AssemblyPattern extends SparsePattern {
  /** Entry (a, b) of element t goes to slots[(t n + a) n + b], n being the unknowns of an element. */
  slots: Int32Array;
  /** The place of each diagonal entry. */
  diagonal: Int32Array;
}

/** `unknowns` lists the n unknowns of each element in turn. */
export function assemblyPattern(size: number, unknowns: Int32Array, n: number): AssemblyPattern {
  const starts = new Int32Array(unknowns.length / n + 1);
  for (let element = 0; element < starts.length; element++) starts[element] = element * n;
  return raggedPattern(size, unknowns, starts);
}

/** The same for elements of any sizes, whose unknowns begin at `starts`. Their slots follow one another. */
export function raggedPattern(size: number, unknowns: Int32Array, starts: Int32Array): AssemblyPattern {
  // The uses of unknown i by elements are numbered from useStart[i].
  const useStart = new Int32Array(size + 1);
  for (let place = 0; place < unknowns.length; place++) useStart[unknowns[place] + 1]++;
  for (let i = 0; i < size; i++) useStart[i + 1] += useStart[i];
  const cursor = useStart.slice(0, size);
  /** For each use, its element and the first slot of its row there. */
  const elements = new Int32Array(unknowns.length);
  const firstSlots = new Int32Array(unknowns.length);
  let slotCount = 0;
  for (let element = 0; element + 1 < starts.length; element++) {
    for (let place = starts[element]; place < starts[element + 1]; place++) {
      const use = cursor[unknowns[place]]++;
      elements[use] = element;
      firstSlots[use] = slotCount;
      slotCount += starts[element + 1] - starts[element];
    }
  }

  const rowStart = new Int32Array(size + 1);
  const diagonal = new Int32Array(size);
  const slots = new Int32Array(slotCount);
  // Room for the case in which no elements share an entry.
  const columns = new Int32Array(slots.length);
  /** Where each column was last put; it is in the row being filled if that is not before the row's start. */
  const slotOf = new Int32Array(size).fill(-1);
  function fillRow(row: number): void {
    const start = rowStart[row];
    let end = start;
    for (let use = useStart[row]; use < useStart[row + 1]; use++) {
      const last = starts[elements[use] + 1];
      for (let place = starts[elements[use]]; place < last; place++) {
        const column = unknowns[place];
        if (slotOf[column] >= start) continue;
        slotOf[column] = start;
        let slot = end++;
        for (; slot > start && columns[slot - 1] > column; slot--) columns[slot] = columns[slot - 1];
        columns[slot] = column;
      }
    }
    for (let slot = start; slot < end; slot++) slotOf[columns[slot]] = slot;
    for (let use = useStart[row]; use < useStart[row + 1]; use++) {
      const first = starts[elements[use]];
      const n = starts[elements[use] + 1] - first;
      for (let b = 0; b < n; b++) slots[firstSlots[use] + b] = slotOf[unknowns[first + b]];
    }
    diagonal[row] = slotOf[row];
    rowStart[row + 1] = end;
  }
  for (let row = 0; row < size; row++) fillRow(row);
  return { size, rowStart, columns: columns.subarray(0, rowStart[size]), slots, diagonal };
}

/** Each entry of a pattern becomes a block of n × n. */
export function expand({ size, rowStart, columns }: SparsePattern, n: number): SparsePattern {
  const expanded = {
    size: n * size,
    rowStart: new Int32Array(n * size + 1),
    columns: new Int32Array(n * n * columns.length),
  };
  for (let row = 0, end = 0; row < n * size; row++) {
    const node = (row / n) | 0;
    for (let slot = rowStart[node]; slot < rowStart[node + 1]; slot++) {
      for (let k = 0; k < n; k++) expanded.columns[end++] = n * columns[slot] + k;
    }
    expanded.rowStart[row + 1] = end;
  }
  return expanded;
}
