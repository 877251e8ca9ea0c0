import { useProjectStore } from '../stores/project';

export interface PictureLimits {
  /** Of its data URL. */
  characters: number;
  pixels: number;
}

export interface ChosenPicture {
  /** A data URL. */
  image: string;
  aspect: number;
}

/** Base64 takes four characters for three bytes, after a short heading. */
const mostBytes = (characters: number): number => (3 * (characters - 32)) / 4;

export const limitsText = ({ characters, pixels }: PictureLimits): string =>
  `${Number((mostBytes(characters) / 1e6).toFixed(1))} MB and ${pixels / 1e6} megapixels`;

async function readPicture(file: File, limits: PictureLimits): Promise<ChosenPicture | string> {
  const tooLarge = `"${file.name}" is over the limit of ${limitsText(limits)}; crop it or save it smaller.`;
  const unreadable = `"${file.name}" is not a PNG or JPEG picture that can be read; save it as one.`;
  if (file.size > mostBytes(limits.characters)) return tooLarge;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const type = bytes[0] === 0x89 && bytes[1] === 0x50 ? 'png' : bytes[0] === 0xff && bytes[1] === 0xd8 ? 'jpeg' : '';
    if (!type) return unreadable;
    const image = `data:image/${type};base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
    const picture = new Image();
    // Loading reads the size without decoding the pixels.
    await new Promise((resolve, reject) => Object.assign(picture, { onload: resolve, onerror: reject, src: image }));
    const { naturalWidth: width, naturalHeight: height } = picture;
    return width * height > limits.pixels ? tooLarge : { image, aspect: height / width };
  } catch {
    return unreadable;
  }
}

/** Asks for a PNG or JPEG, and hands over it or why it was refused, unless another project has been opened meanwhile. */
export function choosePicture(limits: PictureLimits, use: (picture: ChosenPicture | string) => void): void {
  const model = useProjectStore();
  const { opening } = model;
  const input = Object.assign(document.createElement('input'), { type: 'file', accept: 'image/png,image/jpeg' });
  input.onchange = async () => {
    const picture = input.files?.[0] && (await readPicture(input.files[0], limits));
    if (picture && model.opening === opening) use(picture);
  };
  input.click();
}
