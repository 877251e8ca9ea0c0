import { strToU8, zipSync } from 'fflate';
import { importFile } from '../../../src/formats/import';
import { validateProject } from '../../../src/model/parse';

export const TABLES = {
  coordinates: `Region,Material,X (m),Y (m)
Shell,Grès,0,0
Shell,Grès,1044.5,0
Shell,Grès,24,10.25
Core,Clay,20,0
Core,Clay,24,0
Core,Clay,22,9.125`,
  profiles: `Chainage (m),Fill,Top of clay,Base
0,10,8,0
10,10,12,0
20,10.5,6.5,0`,
  boreholes: `Borehole,Chainage (m),Ground level (m),Depth from (m),Depth to (m),Material
BH1,0,10,0,2,Fill
BH1,0,10,2,3.5,Peat
BH1,0,10,3.5,10,Sand
BH2,20,12,0,3,Fill
BH2,20,12,3,8,Sand
BH3,40,11,0,1,Fill`,
  materials: `Material,k (cm/s),ky/kx,Unit weight (kN/m³),Cohesion (kPa),Friction angle (°),Su (kPa)
Grès,1.5e-3,0.25,19.5,0,34,
Clay,2e-7,1,18,,,45.5`,
  curves: `Material,Suction (kPa),Water content (%),k (m/d)
Fill,0,41.5,0.5
Fill,9.81,30,0.05
Fill,98.1,12.5,0.0005`,
  record: `Date,Rainfall (mm),River level (m)
2024-01-12,12.5,3
2024-01-13,0,4.25
2024-01-14,30,5`,
  heads: `Piezometer,X (m),Y (m),Date,Pore pressure (kPa)
P1,26,2,2024-01-13,19.62
P1,26,2,2024-01-15,29.43
P2,30,1.5,2024-01-13,9.81`,
};

const boundaries = [
  {
    id: 'River',
    type: 'water-level',
    value: 3,
    path: [
      [0, 0],
      [20, 10],
    ],
  },
  {
    id: 'Crest',
    type: 'rainfall',
    value: 0,
    path: [
      [20, 10],
      [24, 10],
      [44, 0],
    ],
  },
];

export const levee = (changes = {}) =>
  validateProject({
    format: 'phreatic',
    version: 1,
    units: { time: 'd' },
    startDate: '2024-01-12',
    materials: [{ id: 'Fill', hydraulic: { k: 0.1, specificYield: 0.2 } }],
    regions: [
      {
        id: 'Levee',
        material: 'Fill',
        outline: [
          [0, 0],
          [44, 0],
          [24, 10],
          [20, 10],
        ],
      },
    ],
    analyses: [{ id: 'Flood', type: 'seepage', time: { outputs: [2, 4] }, boundaries }],
    ...changes,
  });

export const read = (file, options = {}) =>
  importFile(typeof file === 'string' ? strToU8(file) : file, 'table.csv', options);

export const cellsOf = (text) => text.split('\n').map((line) => line.split(','));

/** As Excel writes it: shared strings, dates as styled counts of days, and no cell where there is no value. */
export function workbook(sheets, { is1904 = false, level = 6, edit = (xml) => xml } = {}) {
  const strings = [];
  function cell(text, column, row) {
    const place = `r="${String.fromCharCode(66 + column)}${row}"`;
    if (/^\d{4}-\d\d-\d\d$/.test(text))
      return `<c ${place} s="1"><v>${(Date.parse(text) - Date.parse(is1904 ? '1904-01-01' : '1899-12-30')) / 864e5}</v></c>`;
    if (/%$/.test(text)) return `<c ${place} s="2"><v>${parseFloat(text) / 100}</v></c>`;
    if (text === '') return `<c ${place} s="0"/>`;
    return Number.isNaN(Number(text))
      ? `<c ${place} t="s"><v>${strings.push(text) - 1}</v></c>`
      : `<c ${place}><v>${text}</v></c>`;
  }
  const rowsOf = (text) =>
    cellsOf(text).map((cells, i) => `<row r="${i + 3}">${cells.map((each, k) => cell(each, k, i + 3)).join('')}</row>`);
  const names = Object.keys(sheets);
  const files = {
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/sheet${i}.xml`,
        edit(`<worksheet><sheetData>${rowsOf(sheets[name]).join('')}</sheetData></worksheet>`),
      ]),
    ),
    'xl/workbook.xml': `<workbook><workbookPr date1904="${Number(is1904)}"/><sheets>${names.map((name, i) => `<sheet name="${name}" sheetId="${i}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/sheet${i}.xml"/>`).join('')}</Relationships>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><r><t>${text[0]}</t></r><r><t xml:space="preserve">${text.slice(1)}</t></r></si>`).join('')}</sst>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="[$-409]d\\-mmm\\-yy"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="10"/></cellXfs></styleSheet>',
  };
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, xml]) => [path, strToU8(xml)])), {
    level,
    mtime: '2024-01-01',
  });
}
