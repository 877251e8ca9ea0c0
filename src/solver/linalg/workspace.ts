import { KERNELS_BASE64 } from './kernels.generated';

/** A byte offset in a workspace's memory. */
export type Address = number;

/** The exports of assembly/index.ts, where each is described. */
export interface Kernels {
  memory: WebAssembly.Memory;
  resetMemory(limitBytes: number): void;
  reserve(bytes: number): Address;
  setPattern(size: number, rowStart: Address, columns: Address): void;
  findMirrors(mirror: Address): number;
  orderByCoordinates(coordinates: Address, order: Address): void;
  orderByMinimumDegree(order: Address): void;
  planFactorisation(order: Address, mirror: Address): Address;
  prepareFactorisation(plan: Address, symmetric: boolean, positive: boolean): void;
  prepareRefinement(): void;
  regularise(signs: Address, shift: number, threshold: number, replacement: number): void;
  findNonFinite(values: Address, count: number): number;
  factor(values: Address, singularityThreshold: number): number;
  solve(b: Address, x: Address): void;
  solveRefined(values: Address, b: Address, x: Address, transposed: boolean, goal: number, maxSteps: number): void;
  replacedPivots: { value: number };
  backwardError: { value: number };
  refinements: { value: number };
}

const MEGABYTE = 2 ** 20;
/** WebAssembly addresses have 32 bits. */
const ADDRESSABLE_BYTES = 4095 * MEGABYTE;
/** One released instance up to this size is kept, since fresh pages cost more than a small factorisation does. */
const SPARE_BYTES = 256 * MEGABYTE;

export class OutOfMemoryError extends Error {
  constructor(readonly bytes: number) {
    super(
      `The equations need at least ${Math.ceil(bytes / MEGABYTE)} MB of memory, which is more than the solver can have. ` +
        'Use fewer mesh nodes or a looser tolerance.',
    );
    this.name = 'OutOfMemoryError';
  }
}

let compiled: WebAssembly.Module | undefined;
let spare: Kernels | undefined;

function instantiate(): Kernels {
  compiled ??= new WebAssembly.Module(Buffer.from(KERNELS_BASE64, 'base64'));
  const outOfMemory = (bytes: number): never => {
    throw new OutOfMemoryError(bytes);
  };
  return new WebAssembly.Instance(compiled, { memory: { outOfMemory } }).exports as unknown as Kernels;
}

/** An instance of the kernels with a memory of its own. That memory cannot shrink: it is freed by dropping it whole. */
export class Workspace {
  private instance: Kernels | undefined;

  constructor(limitBytes = Infinity) {
    this.instance = spare ?? instantiate();
    spare = undefined;
    this.instance.resetMemory(Math.min(limitBytes, ADDRESSABLE_BYTES));
  }

  get kernels(): Kernels {
    if (!this.instance) throw new Error('This factorisation has been released.');
    return this.instance;
  }

  reserve(bytes: number): Address {
    return this.kernels.reserve(bytes);
  }

  copyIn(array: ArrayBufferView): Address {
    const address = this.reserve(array.byteLength);
    this.bytes(address, array.byteLength).set(new Uint8Array(array.buffer, array.byteOffset, array.byteLength));
    return address;
  }

  /** A view that lasts until the next allocation. Addresses above 2 GB arrive negative. */
  bytes(address: Address, length: number): Uint8Array {
    return new Uint8Array(this.kernels.memory.buffer, address >>> 0, length);
  }

  doubles(address: Address, length: number): Float64Array {
    return new Float64Array(this.kernels.memory.buffer, address >>> 0, length);
  }

  release(): void {
    if (this.instance && this.instance.memory.buffer.byteLength <= SPARE_BYTES) spare = this.instance;
    this.instance = undefined;
  }
}
