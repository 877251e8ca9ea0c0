/** Names that Windows keeps for devices, whatever their extension. */
const DEVICE = /^(con|prn|aux|nul|com[\d¹²³]|lpt[\d¹²³])(\.|$)/i;
/** Short enough, in any script, for a file system's 255 bytes. */
const LONGEST = 56;

/** A user's text as a plain file name on any system, without an extension: never a path, a hidden file or an option. */
export function fileNameFor(text: string, otherwise = 'untitled'): string {
  const plain = [...text.replace(/[\p{C}\p{Zl}\p{Zp}<>:"/\\|?*\s]+/gu, ' ').replace(/^[\s.-]+/, '')]
    .slice(0, LONGEST)
    .join('')
    .replace(/[\s.]+$/, '');
  return DEVICE.test(plain) ? `_${plain}` : plain || otherwise;
}
