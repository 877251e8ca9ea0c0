import { MOST_IMPORT_BYTES, tooLargeToImport, type ImportFormat, type Reader } from '../../model/importing';
import { inputError } from '../../model/problem';
import { readDxf } from './dxf';
import { readGsz } from './gsz';
import { isBareModel } from './gsz/archive';
import { readS2d } from './s2d';
import { readTable } from './table';
import { decodeText } from './text';

const READERS: Record<ImportFormat, Reader> = { dxf: readDxf, gsz: readGsz, s2d: readS2d, table: readTable };

const BY_ENDING = new Map<string | undefined, ImportFormat>([
  ['dxf', 'dxf'],
  ['dwg', 'dxf'],
  ['gsz', 'gsz'],
  ['s2d', 's2d'],
]);

/** What a file starts with counts for more than its name. */
function formatOf(bytes: Uint8Array, name: string): ImportFormat {
  const start = decodeText(bytes.subarray(0, 2000));
  if (isBareModel(bytes)) return 'gsz';
  if (/^(AC10\d\d\0|AutoCAD Binary DXF)|^ *0\r?\nSECTION\s/m.test(start)) return 'dxf';
  if (/^SEEPSUP|^.*[\r\n]+[ \d]{21}(PLNE|AXSY)/.test(start)) return 's2d';
  if (/^\s*\{/.test(start) && /"format"\s*:\s*"phreatic"/.test(start))
    throw inputError('This is a Phreatic project already; open it instead of importing it.');
  return BY_ENDING.get(name.toLowerCase().split('.').pop()) ?? 'table';
}

export const importFile: Reader = (bytes, name, options) => {
  if (bytes.length > MOST_IMPORT_BYTES) throw tooLargeToImport();
  if (bytes.length === 0) throw inputError('The file is empty; save it again from its own program.');
  return READERS[formatOf(bytes, name)](bytes, name, options);
};
