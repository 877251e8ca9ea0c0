import { inputError } from '../../../model/problem';
import { decodeText, decodeXml } from '../text';
import { unzip } from '../zip';
import type { Files } from './answers';
import { GSZ_LIMITS } from './limits';
import type { Notes } from './notes';

const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

function unpack(bytes: Uint8Array, isWanted: (path: string) => boolean, most: number): Files {
  const refusals = {
    entries: 'The archive has too many files; save it without its results.',
    bytes: `The model unpacks to over ${megabytes(most)}; simplify it in GeoStudio.`,
    damaged: 'This is not a whole .gsz archive: it is damaged, cut short or of another kind; copy it again.',
  };
  return unzip(bytes, isWanted, { entries: GSZ_LIMITS.entries, bytes: most, refusals });
}

/** GeoStudio can also save the XML of a model with no archive round it. */
export const isBareModel = (bytes: Uint8Array): boolean =>
  /^\s*(<[?!][^<]*)*<GSIData\b/.test(decodeText(bytes.subarray(0, 2000)));

/** The model is the XML at the top. Those in folders are copies made when each analysis was solved. */
export function modelText(bytes: Uint8Array): string {
  if (isBareModel(bytes)) {
    if (bytes.length <= GSZ_LIMITS.modelBytes) return decodeXml(bytes);
    throw inputError(`The model is over ${megabytes(GSZ_LIMITS.modelBytes)}; simplify it in GeoStudio.`);
  }
  if (bytes.length > GSZ_LIMITS.fileBytes)
    throw inputError(`The file is over ${megabytes(GSZ_LIMITS.fileBytes)}; save a copy without its results.`);
  const files = [...unpack(bytes, (path) => /^[^/]*\.xml$/i.test(path), GSZ_LIMITS.modelBytes).values()];
  const model = files.map(decodeXml).find((text) => text.includes('<GSIData'));
  if (!model) throw inputError('This archive holds no GeoStudio model; choose a .gsz that GeoStudio saved.');
  return model;
}

/** The model is of use without them, so results that cannot be unpacked do not stop it. */
export function resultFiles(bytes: Uint8Array, isWanted: (path: string) => boolean, notes: Notes): Files {
  if (isBareModel(bytes)) return new Map();
  try {
    return unpack(bytes, isWanted, GSZ_LIMITS.resultBytes);
  } catch {
    notes.add(
      'ignored',
      `GeoStudio’s results are damaged or over ${megabytes(GSZ_LIMITS.resultBytes)}, and are not read.`,
    );
    return new Map();
  }
}
