import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError, inputError } from '../../model/problem';

export interface ZipLimits {
  entries: number;
  /** Of the wanted files together, unpacked. */
  bytes: number;
  /** What the user is told past each limit, and of an archive that cannot be read. */
  refusals: Record<'entries' | 'bytes' | 'damaged', string>;
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  for (let bit = 0; bit < 8; bit++) byte = byte & 1 ? 0xedb88320 ^ (byte >>> 1) : byte >>> 1;
  return byte;
});

function crc32(bytes: Uint8Array): number {
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = CRC_TABLE[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc;
}

/** Those of the directory's entries. fflate checks none, and a damaged digit often unpacks as another digit. */
function checksums(bytes: Uint8Array, count: number): Set<number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const found = new Set<number>();
  for (let at = bytes.length - 46; at >= 0 && count > 0; at--) {
    if (view.getUint32(at, true) !== 0x02014b50) continue;
    found.add(view.getInt32(at + 16, true));
    count--;
  }
  return found;
}

/** The wanted files, by their paths. Their sizes are summed before each is unpacked, and none can outgrow its own. */
export function unzip(
  bytes: Uint8Array,
  isWanted: (path: string) => boolean,
  limits: ZipLimits,
): Map<string, Uint8Array> {
  const pathOf = (name: string): string => name.replaceAll('\\', '/');
  let [count, total] = [0, 0];
  function filter({ name, size, originalSize }: UnzipFileInfo): boolean {
    if (++count > limits.entries) throw inputError(limits.refusals.entries);
    if (!isWanted(pathOf(name))) return false;
    if ((total += Math.max(size, originalSize)) > limits.bytes) throw inputError(limits.refusals.bytes);
    return true;
  }
  try {
    const files = Object.entries(unzipSync(bytes, { filter }));
    const sums = checksums(bytes, count);
    if (files.every(([, content]) => sums.has(crc32(content))))
      return new Map(files.map(([name, content]) => [pathOf(name), content]));
  } catch (error) {
    if (error instanceof InputError) throw error;
  }
  throw inputError(limits.refusals.damaged);
}
