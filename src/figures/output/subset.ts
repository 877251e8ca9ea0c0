// Cuts fonts down with HarfBuzz, through its C interface.
import { readAsset } from './assets';

/** Without `text`, every character is kept. */
export type Subset = (font: Uint8Array, text?: string) => Buffer;

const WRITABLE = 2;
const UNICODE_SET = 1;
const FEATURE_SET = 6;
const NO_HINTING = 1;
/** Spacing and accents only. Inter's other features would print the name `2x3` as 2×3, and `a->b` with an arrow. */
const FEATURES = ['kern', 'mark', 'mkmk', 'ccmp'];

export async function loadSubset(): Promise<Subset> {
  const { instance } = await WebAssembly.instantiate(await readAsset('harfbuzz-subset.wasm'));
  const hb = instance.exports as Record<string, (...values: number[]) => number>;
  const heap = (): Uint8Array => new Uint8Array((instance.exports.memory as WebAssembly.Memory).buffer);
  hb._initialize();

  return (font, text) => {
    const address = hb.malloc(font.length);
    heap().set(font, address);
    const blob = hb.hb_blob_create(address, font.length, WRITABLE, 0, 0);
    const face = hb.hb_face_create(blob, 0);
    const input = hb.hb_subset_input_create_or_fail();
    hb.hb_subset_input_set_flags(input, NO_HINTING);
    const [characters, features] = [UNICODE_SET, FEATURE_SET].map((set) => hb.hb_subset_input_set(input, set));
    if (text === undefined) hb.hb_set_invert(characters);
    else for (const character of new Set(text)) hb.hb_set_add(characters, character.codePointAt(0)!);
    hb.hb_set_clear(features);
    for (const tag of FEATURES) hb.hb_set_add(features, Buffer.from(tag).readUInt32BE());

    const cut = hb.hb_subset_or_fail(face, input);
    if (!cut) throw new Error('A bundled font is damaged. Install Phreatic again.');
    const written = hb.hb_face_reference_blob(cut);
    const start = hb.hb_blob_get_data(written, 0);
    const bytes = Buffer.from(heap().subarray(start, start + hb.hb_blob_get_length(written)));

    hb.hb_subset_input_destroy(input);
    for (const one of [written, blob]) hb.hb_blob_destroy(one);
    for (const one of [cut, face]) hb.hb_face_destroy(one);
    hb.free(address);
    return bytes;
  };
}
