import type { Point } from '../../../model/project';

/** SEEP/W's mesh. Its results count nodes from 1, and the corners of all elements in one run from 1. */
export interface VendorMesh {
  nodes: Point[];
  /** The node at each corner of each element. */
  corners: number[];
}

type Read = (view: DataView, at: number) => number;

const TYPES: Record<string, [number, Read] | undefined> = {
  uchar: [1, (view, at) => view.getUint8(at)],
  ushort: [2, (view, at) => view.getUint16(at, true)],
  int: [4, (view, at) => view.getInt32(at, true)],
  uint: [4, (view, at) => view.getUint32(at, true)],
  float: [4, (view, at) => view.getFloat32(at, true)],
  double: [8, (view, at) => view.getFloat64(at, true)],
};

/** Nothing, if it is not the binary PLY that GeoStudio writes or is cut short. */
export function readPly(bytes: Uint8Array): VendorMesh | undefined {
  const header = /^[^]*?end_header\r?\n/.exec(String.fromCharCode(...bytes.subarray(0, 4096)))?.[0];
  if (!header?.includes('binary_little_endian')) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let at = header.length;
  const next = (type: string): number => {
    const [size, read] = TYPES[type] ?? [Infinity];
    at += size;
    return read && at <= bytes.length ? read(view, at - size) : NaN;
  };
  const mesh: VendorMesh = { nodes: [], corners: [] };
  for (const block of header.split(/^element /m).slice(1)) {
    const [[name, count], ...lines] = block.split(/\r?\n/).map((line) => line.split(' '));
    const properties = lines.filter(([word]) => word === 'property');
    for (let row = 0; row < Number(count) && properties.length; row++) {
      const point: Point = [0, 0];
      for (const [, type, key, itemType] of properties) {
        const value = next(type === 'list' ? key : type);
        if (key === 'x' || key === 'y') point[key === 'x' ? 0 : 1] = value;
        for (let i = 0; type === 'list' && i < value && at <= bytes.length; i++) mesh.corners.push(next(itemType));
      }
      if (at > bytes.length) return undefined;
      if (name === 'node') mesh.nodes.push(point);
    }
    if (name === 'element') break;
  }
  return mesh.nodes.flat().every(Number.isFinite) ? mesh : undefined;
}
