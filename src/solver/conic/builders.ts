import type { Cones, Equalities } from './program';

/** Gathers A x + a g = b in any order. */
export class EqualityBuilder {
  readonly b: number[] = [];
  readonly linking: number[] = [];
  private readonly blocks: { size: number; equations: number[]; entries: number[] }[] = [];

  /** Returns the new block's number. */
  block(size: number): number {
    return this.blocks.push({ size, equations: [], entries: [] }) - 1;
  }

  equation(rightSide = 0): number {
    this.linking.push(0);
    return this.b.push(rightSide) - 1;
  }

  /** Adds a term in one of a block's unknowns to the left side of an equation. */
  add(equation: number, block: number, unknown: number, value: number): void {
    if (value === 0) return;
    const { size, equations, entries } = this.blocks[block];
    let row = equations.lastIndexOf(equation);
    if (row < 0) {
      row = equations.push(equation) - 1;
      for (let j = 0; j < size; j++) entries.push(0);
    }
    entries[row * size + unknown] += value;
  }

  /** Each equation is divided by its largest coefficient in x, which `divisors` keeps. */
  build(): { equalities: Equalities; divisors: Float64Array } {
    const { blocks } = this;
    const unknownStart = new Int32Array(blocks.length + 1);
    const rowStart = new Int32Array(blocks.length + 1);
    const greatest = new Float64Array(this.b.length);
    let count = 0;
    blocks.forEach(({ size, equations, entries }, k) => {
      unknownStart[k + 1] = unknownStart[k] + size;
      rowStart[k + 1] = rowStart[k] + equations.length;
      count += entries.length;
      for (let i = 0; i < entries.length; i++) {
        const equation = equations[Math.floor(i / size)];
        greatest[equation] = Math.max(greatest[equation], Math.abs(entries[i]));
      }
    });
    const divisors = greatest.map((value, i) => value || Math.abs(this.linking[i]) || Math.abs(this.b[i]) || 1);
    const [equations, entries] = [new Int32Array(rowStart[blocks.length]), new Float64Array(count)];
    count = 0;
    blocks.forEach((block, k) => {
      equations.set(block.equations, rowStart[k]);
      for (let i = 0; i < block.entries.length; i++)
        entries[count++] = block.entries[i] / divisors[block.equations[Math.floor(i / block.size)]];
    });
    const [b, linking] = [this.b, this.linking].map((values) => divisors.map((divisor, i) => values[i] / divisor));
    return { equalities: { unknownStart, rowStart, equations, entries, b, linking }, divisors };
  }
}

/** Gathers cones block by block. */
export class ConeBuilder {
  private readonly rowStart = [0];
  private readonly coneStart: number[] = [];
  private readonly entries: number[] = [];
  private readonly h: number[] = [];
  private readonly linking: number[] = [];

  constructor(private readonly unknownStart: Int32Array) {}

  /** Begins a cone with its first row, h − G·x − l g. */
  cone(h: number, G: readonly number[], l = 0): void {
    this.coneStart.push(this.h.length);
    this.row(h, G, l);
  }

  row(h: number, G: readonly number[], l = 0): void {
    const block = this.rowStart.length - 1;
    const size = this.unknownStart[block + 1] - this.unknownStart[block];
    for (let j = 0; j < size; j++) this.entries.push(G[j]);
    this.h.push(h);
    this.linking.push(l);
  }

  endBlock(): void {
    this.rowStart.push(this.h.length);
  }

  build(): Cones {
    return {
      unknownStart: this.unknownStart,
      rowStart: new Int32Array(this.rowStart),
      coneStart: new Int32Array(this.coneStart.concat(this.h.length)),
      entries: new Float64Array(this.entries),
      h: new Float64Array(this.h),
      linking: new Float64Array(this.linking),
    };
  }
}
