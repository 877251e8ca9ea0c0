// The one decoder of other programs' text.

export interface Decoded {
  text: string;
  /** The code page that was taken, if the file gave no sign of its encoding. */
  guessed?: string;
}

/** Told by a byte-order mark, or by the zero bytes that plain letters and digits have. */
function wideEncoding(bytes: Uint8Array): string | undefined {
  const [a, b] = bytes;
  if (a === 0xff && b === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (a === 0xfe && b === 0xff) return 'utf-16be';
  const zeros = [0, 0, 0, 0];
  const start = bytes.subarray(0, 400);
  start.forEach((byte, i) => (zeros[i % 4] += Number(byte === 0)));
  const pattern = zeros.map((count) => Number(count > start.length / 8)).join('');
  return { '0101': 'utf-16le', '1010': 'utf-16be', '0111': 'utf-32le', '1110': 'utf-32be' }[pattern];
}

function decodeUtf32(bytes: Uint8Array, isLittle: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const parts: string[] = [];
  for (let at = 0; at < bytes.length; at += 4096) {
    const codes = Array.from({ length: Math.min(1024, (bytes.length - at) >> 2) }, (_, i) =>
      view.getUint32(at + 4 * i, isLittle),
    );
    parts.push(String.fromCodePoint(...codes.map((code) => (code > 0x10ffff ? 0xfffd : code))));
  }
  return parts.join('').replace(/^\ufeff/, '');
}

/** As a stream, since Node 20 otherwise reads windows-1252 as Latin-1, and loses its dashes and quotes. */
function decodeAs(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Western words have an accented letter here and there, and Cyrillic ones have nothing else. */
const codePageOf = (bytes: Uint8Array): string =>
  /[\xc0-\xff]{4}/.test(decodeAs(bytes.subarray(0, 100_000), 'windows-1252')) ? 'windows-1251' : 'windows-1252';

/** Many programs write UTF-8 whatever they declare, and a code page is hardly ever valid as UTF-8, so that comes first. */
export function decode(bytes: Uint8Array, declared?: string): Decoded {
  const wide = wideEncoding(bytes);
  if (wide)
    return { text: wide.startsWith('utf-32') ? decodeUtf32(bytes, wide.endsWith('le')) : decodeAs(bytes, wide) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    if (bytes[0] === 0xef && bytes[1] === 0xbb) return { text: decodeAs(bytes, 'utf-8') };
  }
  try {
    if (declared && !/^utf/i.test(declared)) return { text: decodeAs(bytes, declared) };
  } catch {
    // An encoding that is not known is as good as none.
  }
  const guessed = codePageOf(bytes);
  return { text: decodeAs(bytes, guessed), guessed };
}

export const decodeText = (bytes: Uint8Array, declared?: string): string => decode(bytes, declared).text;

/** In the encoding that it declares. A stray byte can spoil only a name, since a number with one is refused. */
export const decodeXml = (bytes: Uint8Array): string =>
  decodeText(bytes, /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...bytes.subarray(0, 200)))?.[1]);

const ESCAPES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

export const unescapeXml = (text: string): string =>
  text.replace(/&(?:(lt|gt|amp|quot|apos)|#(\d{1,6}|x[\da-fA-F]{1,5}));/g, (_, name?: string, code?: string) =>
    name ? ESCAPES[name] : String.fromCodePoint(Number(`0${code}`)),
  );
