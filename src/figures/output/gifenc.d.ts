// The package has no types, and Node cannot take named imports from its main file.
declare module 'gifenc/dist/gifenc.esm.js' {
  export function quantize(pixels: Uint8Array, colours: number): number[][];
  export function applyPalette(pixels: Uint8Array, palette: number[][]): Uint8Array;
  export function GIFEncoder(): {
    writeFrame(indices: Uint8Array, width: number, height: number, frame: { palette: number[][]; delay: number }): void;
    finish(): void;
    bytes(): Uint8Array;
  };
}
