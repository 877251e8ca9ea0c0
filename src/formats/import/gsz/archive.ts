import { unzipSync } from 'fflate';
import { decodeText } from '../../../model/parse/text';
import { InputError, inputError } from '../../../model/problem';
import type { Files } from './answers';
import { GSZ_LIMITS } from './limits';
import type { Notes } from './notes';

const megabytes = (bytes: number): string => `${bytes / 2 ** 20} MiB`;

function unpack(bytes: Uint8Array, isWanted: (path: string) => boolean, most: number): Files {
  let [count, size] = [0, 0];
  const filter = ({ name, originalSize }: { name: string; originalSize: number }): boolean => {
    if (++count > GSZ_LIMITS.entries) throw inputError('The archive has too many files; save it without its results.');
    if (!isWanted(name.replaceAll('\\', '/'))) return false;
    size += originalSize;
    if (size > most) throw inputError(`The model unpacks to over ${megabytes(most)}; simplify it in GeoStudio.`);
    return true;
  };
  try {
    const files = Object.entries(unzipSync(bytes, { filter }));
    return new Map(files.map(([name, content]) => [name.replaceAll('\\', '/'), content]));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw inputError('This is not a whole .gsz archive: it is damaged, cut short or of another kind; copy it again.');
  }
}

/** In the encoding that it declares. A stray byte can spoil only a name, since a number with one is refused. */
function decodeXml(bytes: Uint8Array): string {
  if (bytes[0] === 0 || bytes[1] === 0 || bytes[0] >= 0xfe) return decodeText(bytes);
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1];
  try {
    return new TextDecoder(declared?.replace(/^utf-16.*/i, 'utf-8')).decode(bytes);
  } catch {
    return new TextDecoder().decode(bytes);
  }
}

/** The model is the XML at the top. Those in folders are copies made when each analysis was solved. */
export function modelText(bytes: Uint8Array): string {
  if (bytes.length > GSZ_LIMITS.fileBytes)
    throw inputError(`The file is over ${megabytes(GSZ_LIMITS.fileBytes)}; save a copy without its results.`);
  const files = [...unpack(bytes, (path) => /^[^/]*\.xml$/i.test(path), GSZ_LIMITS.modelBytes).values()];
  const model = files.map(decodeXml).find((text) => text.includes('<GSIData'));
  if (!model) throw inputError('This archive holds no GeoStudio model; choose a .gsz that GeoStudio saved.');
  return model;
}

/** The model is of use without them, so results that cannot be unpacked do not stop it. */
export function resultFiles(bytes: Uint8Array, isWanted: (path: string) => boolean, notes: Notes): Files {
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
