// A DXF is a list of (code, value) groups. The parsers on npm (dxf-parser, dxf) take only decoded text and set no
// limits, so binary files, code pages and refusals would be left to us, and those are most of this layer.
import { inputError } from '../../../model/problem';
import { decodeText } from '../text';
import { damaged, DXF_LIMITS } from './limits';

type Visit = (code: number, value: string) => boolean;

const BINARY_MARK = 'AutoCAD Binary DXF\r\n\x1a\0';
const CODE_PAGES: Record<string, string> = { 866: 'ibm866', 932: 'shift_jis', 936: 'gbk', 949: 'euc-kr', 950: 'big5' };

/** Release 2007 and later are in UTF-8; earlier ones name their code page. */
function declaredEncoding(head: string): string {
  if (/\$ACADVER[^]{1,20}?AC10(2[1-9]|[3-9])/.test(head)) return 'utf-8';
  const page = /\$DWGCODEPAGE[^]{1,20}?(?:ANSI_|DOS)(\d+)/i.exec(head)?.[1] ?? '';
  return CODE_PAGES[page] ?? (/^(874|125[0-8])$/.test(page) ? `windows-${page}` : 'windows-1252');
}

function visitText(whole: string, visit: Visit): void {
  const text = whole.trimStart();
  if (!/^(0+\s+SECTION|999\s)/i.test(text))
    throw inputError('This is not a DXF drawing; save it as DXF from the CAD program.');
  const lineEnd = text.includes('\n') ? '\n' : '\r';
  let [at, number] = [0, 0];
  function line(): string {
    const found = text.indexOf(lineEnd, at);
    const start = at;
    at = (found < 0 ? text.length : found) + 1;
    number++;
    return text.slice(start, at).trim();
  }
  while (at < text.length) {
    const code = line();
    if (at >= text.length) return;
    if (!/^-?\d+$/.test(code)) throw damaged(`line ${number} should hold a group code`);
    if (!visit(Number(code), line())) return;
  }
}

/** The last code of each run that shares a type of value. */
// prettier-ignore
const TYPES = [
  [9, 'text'], [59, 'real'], [79, 2], [99, 4], [109, 'text'], [149, 'real'], [169, 8], [179, 2], [239, 'real'],
  [289, 2], [299, 1], [309, 'text'], [319, 'chunk'], [369, 'text'], [389, 2], [399, 'text'], [409, 2], [419, 'text'],
  [429, 4], [439, 'text'], [459, 4], [469, 'real'], [1003, 'text'], [1004, 'chunk'], [1009, 'text'], [1059, 'real'],
  [1070, 2], [1071, 4],
] as const;

function visitBinary(bytes: Uint8Array, encoding: string, visit: Visit): void {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder(encoding);
  let at = BINARY_MARK.length;
  const take = (size: number): number => (at += size) - size;
  // Release 12 has codes of one byte, with 255 before a longer one.
  const isWide = bytes[at + 1] === 0;
  function value(code: number): string {
    const type = TYPES.find(([last]) => code <= last)?.[1];
    if (type === undefined) throw damaged(`byte ${at} should hold a group code`);
    if (type === 'real') return String(view.getFloat64(take(8), true));
    if (type === 2) return String(view.getInt16(take(2), true));
    if (type === 4) return String(view.getInt32(take(4), true));
    if (type === 'text') {
      const end = bytes.indexOf(0, at);
      const stop = end < 0 ? bytes.length : end;
      return decoder.decode(bytes.subarray(take(stop + 1 - at), stop));
    }
    take(type === 'chunk' ? view.getUint8(at) + 1 : type);
    return '';
  }
  try {
    for (;;) {
      const short = isWide ? 255 : view.getUint8(take(1));
      const code = short === 255 ? view.getUint16(take(2), true) : short;
      if (!visit(code, value(code))) return;
    }
  } catch (error) {
    // The bytes ran out, which the caller sees from the missing end.
    if (!(error instanceof RangeError)) throw error;
  }
}

/** Calls `visit` with each group until it returns false. */
export function visitGroups(bytes: Uint8Array, visit: Visit): void {
  const head = new TextDecoder('latin1').decode(bytes.subarray(0, 20_000));
  if (/^AC[12][\d.]{2}/.test(head))
    throw inputError('This is a DWG drawing. In the CAD program choose Save As, pick the type DXF, and import that.');
  if (bytes.length > DXF_LIMITS.bytes)
    throw inputError(`The drawing is larger than ${DXF_LIMITS.bytes / 2 ** 20} MB; save the section alone as a DXF.`);
  const encoding = declaredEncoding(head);
  if (head.startsWith(BINARY_MARK)) visitBinary(bytes, encoding, visit);
  else visitText(decodeText(bytes, encoding), visit);
}
