// Writes drawings as files. It runs only under Node, and needs no display, system font or network.
export { loadFonts, missingText, plainText, type Fonts } from './fonts';
export { toGif } from './gif';
export { newPdf, paintPdf, pdfBytes, POINTS, toPdf, type Pdf } from './pdf';
export { readPicture, type PlainPicture } from './picture';
export { toPng } from './raster';
export { toSvg } from './svg';
