import { XMLParser, XMLValidator } from 'fast-xml-parser';
import { inputError } from '../../../model/problem';
import type { Point } from '../../../model/project';
import { unescapeXml } from '../text';
import { GSZ_LIMITS } from './limits';

/** Attributes count as children, since one version writes as an attribute what another writes as an element. */
export interface Element {
  name: string;
  text: string;
  children: Element[];
}

type Maybe = Element | undefined;
type Parsed = Record<string, unknown>;

function elementsOf(nodes: Parsed[]): Element[] {
  return nodes.flatMap((node): Element[] => {
    const name = Object.keys(node).find((key) => key !== ':@');
    if (name === undefined || name === '#text') return [];
    const content = node[name] as Parsed[];
    const attributes = Object.entries((node[':@'] ?? {}) as Record<string, string>)
      .filter(([key]) => key !== 'Len')
      .map(([key, value]) => ({ name: key, text: unescapeXml(value), children: [] }));
    const isMissing = attributes.some((each) => each.name === 'Missing' && each.text === 'true');
    const text = isMissing ? '' : unescapeXml(content.map((each) => each['#text'] ?? '').join(''));
    return [{ name, text, children: [...attributes, ...elementsOf(content)] }];
  });
}

export function parseModel(xml: string): Element {
  const refuse = (fault: string): Error => inputError(`The model in this file ${fault}; save it again from GeoStudio.`);
  if (/<!(DOCTYPE|ENTITY)/i.test(xml)) throw refuse('declares XML entities, which GeoStudio never does');
  const verdict = XMLValidator.validate(xml);
  if (verdict !== true) throw refuse(`is damaged or cut short at line ${verdict.err.line}`);
  const parser = new XMLParser({
    preserveOrder: true,
    ignoreAttributes: false,
    attributeNamePrefix: '',
    parseTagValue: false,
    processEntities: false,
    ignorePiTags: true,
    maxNestedTags: GSZ_LIMITS.nesting,
  });
  let roots: Element[];
  try {
    roots = elementsOf(parser.parse(xml) as Parsed[]);
  } catch {
    throw refuse(`is damaged, or nested more than ${GSZ_LIMITS.nesting} deep`);
  }
  const root = roots.find(({ name }) => name === 'GSIData');
  if (!root) throw inputError('This archive holds no GeoStudio model; choose a .gsz that GeoStudio saved.');
  return root;
}

/** Follows names down. A pattern stands for the names that different versions use. */
export const child = (parent: Maybe, ...path: (string | RegExp)[]): Maybe =>
  path.reduce<Maybe>(
    (at, step) => at?.children.find(({ name }) => (typeof step === 'string' ? name === step : step.test(name))),
    parent,
  );

export const items = (parent: Maybe, ...path: (string | RegExp)[]): Element[] => child(parent, ...path)?.children ?? [];

export const textOf = (parent: Maybe, ...path: (string | RegExp)[]): string => child(parent, ...path)?.text ?? '';

/** GeoStudio leaves out a value that is at its default. What is there but no number is refused, not taken for that. */
export function numberOf(parent: Maybe, ...path: (string | RegExp)[]): number | undefined {
  const found = child(parent, ...path);
  if (!found?.text) return undefined;
  const value = Number(found.text);
  if (Number.isFinite(value)) return value;
  throw inputError(
    `The model has "${found.text.slice(0, 40)}" as a ${found.name}, where a number belongs; correct it in GeoStudio.`,
  );
}

export const isOn = (parent: Maybe, ...path: (string | RegExp)[]): boolean => /^true$/i.test(textOf(parent, ...path));

export const descendants = (parent: Maybe): Element[] =>
  parent?.children.flatMap((each) => [each, ...descendants(each)]) ?? [];

/** At any depth. */
export const search = (parent: Maybe, pattern: RegExp): Maybe =>
  descendants(parent).find(({ name }) => pattern.test(name));

export const byId = (list: Element[], key = 'ID'): Map<string, Element> =>
  new Map(list.map((each) => [textOf(each, key), each]));

/** A point that was deleted keeps its number, but has no coordinates. */
export const isPlaced = (point: Element): boolean => textOf(point, 'X') !== '' || textOf(point, 'Y') !== '';

export const pointOf = (element: Maybe): Point => [numberOf(element, 'X') ?? 0, numberOf(element, 'Y') ?? 0];

/** Reads `Name(Key=Value,...)`, as boundaries and functions are written. */
export function callOf(text: string): Element {
  const [name, list = ''] = text.split(/[()]/);
  const pairs = list.split(',').map((pair) => pair.split('='));
  return {
    name: name.trim(),
    text: '',
    children: pairs.map(([key, value = '']) => ({ name: key.trim(), text: value.trim(), children: [] })),
  };
}
