// The report's look as a word processor's styles, so that a firm can change it in one place.
import {
  BorderStyle,
  LevelFormat,
  LineRuleType,
  type IBorderOptions,
  type INumberingOptions,
  type IParagraphStyleOptions,
  type IStylesOptions,
} from 'docx';
import type { Ink } from '../drawing';
import { HEADING_INDENT, INK, LIST_INDENT, NOTICE_PADDING, POINT, STYLES, type StyleName } from './style';

export const FONT = 'Inter';

export const twips = (millimetres: number): number => Math.round((20 * millimetres) / POINT);
export const hex = (ink: Ink): string => ink.slice(1);
export const RULE: IBorderOptions = { style: BorderStyle.SINGLE, size: 4, color: hex(INK.rule) };

/** Word knows the first few by these names. */
const NAMES: Record<StyleName, string> = {
  title: 'Title',
  subject: 'Subtitle',
  heading1: 'Heading 1',
  heading2: 'Heading 2',
  body: 'Body Text',
  item: 'List Bullet',
  caption: 'Caption',
  company: 'Company',
  lead: 'Headline Result',
  note: 'Note',
  notice: 'Notice',
  tableCaption: 'Table Caption',
  sheetCaption: 'Sheet Caption',
  cell: 'Table Text',
  cellHead: 'Table Head',
  cellNote: 'Table Note',
  cellFlag: 'Table Flag',
  margin: 'Page Margin',
  stamp: 'Stamp',
};

export const styleId = (name: StyleName): string => NAMES[name].replaceAll(' ', '');

const padded = (ink: Ink, size: number, space: number): IBorderOptions => ({
  style: BorderStyle.SINGLE,
  size,
  color: hex(ink),
  space: Math.round(space / POINT),
});

const LAYOUTS: Partial<Record<StyleName, IParagraphStyleOptions['paragraph']>> = {
  heading1: { keepNext: true, keepLines: true, outlineLevel: 0, numbering: { reference: 'headings', level: 0 } },
  heading2: { keepNext: true, keepLines: true, outlineLevel: 1, numbering: { reference: 'headings', level: 1 } },
  tableCaption: { keepNext: true, keepLines: true },
  caption: { keepLines: true },
  notice: {
    keepNext: true,
    keepLines: true,
    indent: { left: twips(2 * NOTICE_PADDING) },
    shading: { fill: hex(INK.alarmBand) },
    border: {
      left: padded(INK.alarm, 18, 1.5 * NOTICE_PADDING),
      top: padded(INK.alarmBand, 2, NOTICE_PADDING),
      bottom: padded(INK.alarmBand, 2, NOTICE_PADDING),
    },
  },
};

function styleOf(name: StyleName): IParagraphStyleOptions {
  const { size, leading, colour, isBold, before, after } = STYLES[name];
  return {
    id: styleId(name),
    name: NAMES[name],
    basedOn: name.endsWith('Caption') ? 'Caption' : 'Normal',
    quickFormat: true,
    run: { size: 2 * size, bold: isBold, color: hex(colour) },
    paragraph: {
      spacing: { before: twips(before), after: twips(after), line: 20 * leading, lineRule: LineRuleType.AT_LEAST },
      ...LAYOUTS[name],
    },
  };
}

/** The library always writes these, so they are replaced and not added. */
const BUILT_IN: StyleName[] = ['title', 'heading1', 'heading2'];

export const DOCX_STYLES: IStylesOptions = {
  default: {
    document: { run: { font: FONT, size: 2 * STYLES.body.size } },
    ...Object.fromEntries(BUILT_IN.map((name) => [name, styleOf(name)])),
  },
  paragraphStyles: [
    { id: 'Normal', name: 'Normal', quickFormat: true },
    ...(Object.keys(NAMES) as StyleName[]).filter((name) => !BUILT_IN.includes(name)).map(styleOf),
  ],
};

const hanging = (indent: number) => ({ paragraph: { indent: { left: twips(indent), hanging: twips(indent) } } });

export const DOCX_NUMBERING: INumberingOptions = {
  config: [
    {
      reference: 'headings',
      levels: ['%1', '%1.%2'].map((text, level) => ({
        level,
        text,
        format: LevelFormat.DECIMAL,
        style: hanging(HEADING_INDENT),
      })),
    },
    { reference: 'items', levels: [{ level: 0, text: '•', format: LevelFormat.BULLET, style: hanging(LIST_INDENT) }] },
  ],
};
