// VTK's XML formats, for ParaView.
import type { WholeFrame } from './whole-frame';
import { xmlText } from './xml';

type Numbers = Float64Array | Int32Array | Uint32Array | Uint8Array;

const VTK_TRIANGLE = 5;
const CHUNK = 3 * 8192;

function base64(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += CHUNK)
    text += btoa(Reflect.apply(String.fromCharCode, null, bytes.subarray(at, at + CHUNK)));
  return text;
}

/** Inline binary: the count of bytes and then the bytes, encoded as one. */
function dataArray(name: string, values: Numbers, components = 1, unit = ''): string {
  const bytes = new Uint8Array(4 + values.byteLength);
  new DataView(bytes.buffer).setUint32(0, values.byteLength, true);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), 4);
  const type =
    values instanceof Float64Array
      ? 'Float64'
      : values instanceof Int32Array
        ? 'Int32'
        : values instanceof Uint32Array
          ? 'UInt32'
          : 'UInt8';
  const sizes = `${components > 1 ? ` NumberOfComponents="${components}"` : ''} NumberOfTuples="${values.length / components}"`;
  const label =
    unit &&
    `<InformationKey name="UNITS_LABEL" location="vtkDataArray"><Value>${xmlText(unit)}</Value></InformationKey>`;
  return `<DataArray type="${type}" Name="${xmlText(name)}"${sizes} format="binary">${base64(bytes)}${label}</DataArray>`;
}

const inSpace = (pairs: Float64Array): Float64Array =>
  new Float64Array(1.5 * pairs.length).map((_, i) => (i % 3 === 2 ? 0 : pairs[2 * Math.floor(i / 3) + (i % 3)]));

const file = (type: string, caveats: string[], lines: string[]): string =>
  [
    '<?xml version="1.0" encoding="UTF-8"?>',
    ...caveats.map((caveat) => `<!-- ${xmlText(caveat)} -->`),
    `<VTKFile type="${type}" version="0.1" byte_order="LittleEndian">`,
    `<${type}>`,
    ...lines,
    `</${type}>`,
    '</VTKFile>\n',
  ].join('\n');

/**
 * A frame's triangles and fields. Its field data `sound` is 0 if there are caveats, which a comment gives, and more
 * field data give the number of each phase under its name.
 */
export function vtuText(frame: WholeFrame, lengthUnit: string, caveats: string[]): string {
  const { mesh, fields, dry, time, phases, phaseNames = [] } = frame;
  const count = mesh.regions.length;
  return file('UnstructuredGrid', caveats, [
    '<FieldData>',
    ...(time === undefined ? [] : [dataArray('TimeValue', Float64Array.of(time))]),
    dataArray('sound', Int32Array.of(Number(!caveats.length))),
    ...phaseNames.map((name, phase) => dataArray(name, Int32Array.of(phase))),
    '</FieldData>',
    `<Piece NumberOfPoints="${mesh.points.length / 2}" NumberOfCells="${count}">`,
    '<PointData>',
    ...fields.map(({ name, unit, components, values }) =>
      components === 1 ? dataArray(name, values, 1, unit) : dataArray(name, inSpace(values), 3, unit),
    ),
    '</PointData>',
    '<CellData>',
    dataArray('region', mesh.regions),
    ...(dry ? [dataArray('dry', dry)] : []),
    ...(phases ? [dataArray('phase', phases)] : []),
    '</CellData>',
    `<Points>${dataArray('Points', inSpace(mesh.points), 3, lengthUnit)}</Points>`,
    '<Cells>',
    dataArray('connectivity', Int32Array.from(mesh.triangles)),
    dataArray(
      'offsets',
      new Int32Array(count).map((_, cell) => 3 * (cell + 1)),
    ),
    dataArray('types', new Uint8Array(count).fill(VTK_TRIANGLE)),
    '</Cells>',
    '</Piece>',
  ]);
}

export const pvdText = (steps: { time: number; file: string }[], caveats: string[]): string =>
  file(
    'Collection',
    caveats,
    steps.map((step) => `<DataSet timestep="${step.time}" part="0" file="${xmlText(step.file)}"/>`),
  );
