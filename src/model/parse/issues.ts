// Says zod's issues in plain sentences, one for each mistake.
import { z } from 'zod';
import type { Problem } from '../problem';
import { projectSchema } from '../project';
import { BOUNDARY_SERIES, isRecord, placeOf, quote, valueAt, type Path } from './place';
import { nearest } from './spelling';

type Issue = z.core.$ZodIssue;

const MAX_PROBLEMS = 10;

const TYPE_REMEDIES: Record<string, string> = {
  number: 'write a number, without quotes or units',
  int: 'write a whole number',
  string: 'write text in double quotes',
  boolean: 'write true or false, without quotes',
  array: 'write a list in [ ]',
  tuple: 'write a point as [x, y]',
  object: 'write keys and values in { }',
};

const MOTION_FORMS = '"free", "locked", { "amplitude": 0.1, "period": 2 } or { "series": [[seconds, value], ...] }';
const WATER_FORMS = '{ "from": "the id of a seepage analysis" } or { "waterTable": 10 }';
const ALONG_PATHS = ['loads.pressure', 'loads.x', 'loads.y', 'supports.normal', 'supports.x', 'supports.y'];
/** What may stand where a value has several forms. */
const FORMS = new Map([
  ['analyses.bodies.x', MOTION_FORMS],
  ['analyses.bodies.y', MOTION_FORMS],
  ['analyses.bodies.rotation', MOTION_FORMS],
  ['analyses.inlets.velocity', 'a number or [[seconds, velocity], ...]'],
  ...BOUNDARY_SERIES.map(
    (key) => [`analyses.boundaries.${key}`, 'a number, without quotes or units, or [[time, value], ...]'] as const,
  ),
  ['analyses.goal', '{ "boundary": "its id" } or { "probe": "its id" }'],
  [
    'analyses.initial',
    'one of { "from": "the id of a steady analysis" }, { "waterTable": 10 } or { "pressureHead": -1 }',
  ],
  ['analyses.initial.waterTable', 'a level, or a line [[x, y], ...]'],
  ['analyses.initial.pressureHead', 'a number or [[y, pressure head], ...]'],
  [
    'analyses.water',
    `${WATER_FORMS}; for stability, the first of those, { "piezometricLine": [[x, y], ...] } or { "ru": 0.25 }`,
  ],
  ['analyses.partialFactors', '"EC7-DA1-1", "EC7-DA1-2" or factors such as { "friction": 1.25, "cohesion": 1.25 }'],
  ['analyses.stages.water', WATER_FORMS],
  ...ALONG_PATHS.map((key) => [`analyses.${key}`, 'a number, or a list of one for each point of the path'] as const),
]);

const pattern = (path: Path): string => path.filter((key) => typeof key === 'string').join('.');
const lastKey = (path: Path): string => String(path.at(-1));
/** Lists whose rows are not points, and how a row of each is written. */
const ROWS: [RegExp, string][] = [
  [/\.(series|inlets\.velocity)$/, '[seconds, value]'],
  [/\.boundaries\.(value|evaporation|rate)$/, '[time, value]'],
  [/\.footings\.force$/, '[x, y], with y up'],
  [/\.screens$/, '[lower level, upper level]'],
  [/\.initial\.pressureHead$/, '[y, pressure head]'],
];
const rowForm = (path: Path): string | undefined => ROWS.find(([keys]) => keys.test(pattern(path)))?.[1];
const plural = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
const limitText = (limit: number): string =>
  Math.abs(limit) >= 1e7 || (limit !== 0 && Math.abs(limit) < 1e-3)
    ? limit.toExponential().replace('e+', 'e')
    : String(limit);

function listText(values: readonly unknown[]): string {
  const words = values.map((value) => JSON.stringify(value));
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];
}

function valueText(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return 'a list';
  return isRecord(value) ? 'an object' : String(value);
}

/** The schemas that `value` may be meant to fit: of a union, the one that its type or model names, or else all. */
function alternatives(schema: z.core.$ZodType, value: unknown): z.core.$ZodType[] {
  if (schema instanceof z.ZodDiscriminatedUnion) {
    const key = schema.def.discriminator;
    const named = (option: z.core.$ZodType): boolean =>
      option instanceof z.ZodObject && option.shape[key].safeParse(valueAt(value, [key])).success;
    return schema.options.some(named) ? schema.options.filter(named) : [...schema.options];
  }
  if (schema instanceof z.ZodUnion) return [...schema.options];
  const { innerType } = schema._zod.def as { innerType?: z.core.$ZodType };
  return innerType ? alternatives(innerType, value) : [schema];
}

/** The keys that the object at `path` may have. */
function allowedKeys(value: unknown, path: Path, schema: z.core.$ZodType = projectSchema): string[] {
  const keys = alternatives(schema, value).flatMap((option) => {
    if (path.length === 0) return option instanceof z.ZodObject ? Object.keys(option.shape) : [];
    const inner = option instanceof z.ZodArray ? option.element : (option as z.ZodObject).shape?.[String(path[0])];
    return inner ? allowedKeys(valueAt(value, [path[0]]), path.slice(1), inner) : [];
  });
  return [...new Set(keys)].filter((key) => key !== '$schema');
}

/** The rest of a sentence whose subject is the thing at `path`. */
interface Finding {
  path: Path;
  predicate: string;
}

function unknownKey(root: unknown, parent: Path, key: string): Finding {
  const path = [...parent, key];
  const allowed = allowedKeys(root, parent);
  const meant = nearest(key, allowed);
  if (meant === undefined) return { path, predicate: `is not a known key; remove it, or use ${listText(allowed)}` };
  const remedy = valueAt(root, [...parent, meant]) === undefined ? 'change it to' : 'remove it, or merge it with';
  return { path, predicate: `is not a known key; ${remedy} ${quote(meant)}` };
}

/** The values among which an issue says that one must be chosen. */
function choicesOf(issue: Issue): readonly unknown[] | undefined {
  if (issue.code === 'invalid_value') return issue.values;
  return issue.code === 'invalid_union' && 'options' in issue ? issue.options : undefined;
}

function missingKey(root: unknown, issue: Issue): Finding {
  const parent = issue.path.slice(0, -1);
  const allowed = allowedKeys(root, parent);
  // A misspelt key is both unknown and missing. Saying the same sentence for both makes it one problem.
  const misspelt = Object.keys(valueAt(root, parent) ?? {}).find(
    (key) => !allowed.includes(key) && nearest(key, allowed) === lastKey(issue.path),
  );
  if (misspelt !== undefined) return unknownKey(root, parent, misspelt);
  const choices = choicesOf(issue);
  return { path: issue.path, predicate: `is missing; add it${choices ? `, with the value ${listText(choices)}` : ''}` };
}

function wrongChoice(path: Path, value: unknown, choices: readonly unknown[]): string {
  const found = `is ${valueText(value)}`;
  if (typeof value !== 'string') return `${found}; use ${listText(choices)}`;
  const words = choices.filter((choice) => typeof choice === 'string');
  const meant = nearest(value, words);
  return `${found}; ${meant === undefined ? `use ${listText(choices)}` : `change it to ${quote(meant)}`}`;
}

function outOfRange(issue: z.core.$ZodIssueTooBig | z.core.$ZodIssueTooSmall, value: unknown): string {
  const small = issue.code === 'too_small';
  const limit = limitText(Number(small ? issue.minimum : issue.maximum));
  const bound = `${small ? 'at least' : 'at most'} ${limit}`;
  if (typeof value === 'string') return `has ${plural(value.length, 'character')}; give it ${bound}`;
  if (Array.isArray(value)) {
    const key = issue.path.at(-1);
    const count = (noun: string): string => `has ${plural(value.length, noun)}`;
    if (rowForm(issue.path)) {
      return typeof key === 'number'
        ? `${count('number')}; write it as ${rowForm(issue.path)}`
        : `${count('row')}; give it ${bound}`;
    }
    const isHole = issue.path.at(-2) === 'holes';
    if (key === 'at' || key === 'centre' || key === 'velocity' || (typeof key === 'number' && !isHole))
      return `${count('number')}; write it as [x, y]`;
    return `${count(key === 'path' || key === 'outline' || key === 'waterTable' || isHole ? 'point' : 'item')}; give it ${bound}`;
  }
  return `is ${value}; make it ${issue.inclusive ? bound : `${small ? 'greater' : 'less'} than ${limit}`}`;
}

function wrongValue(issue: Issue, value: unknown): string {
  const choices = choicesOf(issue);
  if (choices) return wrongChoice(issue.path, value, choices);
  if (issue.code === 'too_small' || issue.code === 'too_big') return outOfRange(issue, value);
  const found = `is ${valueText(value)}`;
  const forms = issue.code === 'invalid_union' && FORMS.get(pattern(issue.path));
  if (forms) return `${found}; write ${forms}`;
  if (issue.code === 'invalid_type') {
    if (issue.expected === 'tuple' && rowForm(issue.path)) return `${found}; write it as ${rowForm(issue.path)}`;
    if (issue.expected === 'tuple' && lastKey(issue.path) === 'path') return `${found}; write [[x, y], [x, y]]`;
    if (value === Infinity || value === -Infinity) return 'is too large a number; check its exponent';
    return `${found}; ${TYPE_REMEDIES[issue.expected] ?? `write a ${issue.expected}`}`;
  }
  if (lastKey(issue.path) === 'colour') return `${found}; write a colour like "#c8a165"`;
  return `${found}; correct it (${issue.message})`;
}

/** Of a value that fits none of its forms, what is wrong with it as the form that it was plainly meant to have. */
function issuesAsMeant(issue: Issue, value: unknown): Issue[] {
  if (issue.code !== 'invalid_union' || !FORMS.has(pattern(issue.path))) return [];
  const isOtherForm = (inner: Issue): boolean =>
    inner.path.length === 0 &&
    (inner.code === 'unrecognized_keys'
      ? inner.keys.length === Object.keys(value as object).length
      : inner.code === 'invalid_type' || inner.code === 'invalid_value');
  const meant = issue.errors.filter((issues) => !issues.some(isOtherForm));
  return meant.length === 1 ? meant[0].map((inner) => ({ ...inner, path: [...issue.path, ...inner.path] })) : [];
}

function* findings(root: unknown, issue: Issue): Generator<Finding> {
  const value = valueAt(root, issue.path);
  const inner = issuesAsMeant(issue, value);
  if (inner.length > 0) for (const each of inner) yield* findings(root, each);
  else if (issue.code === 'unrecognized_keys') for (const key of issue.keys) yield unknownKey(root, issue.path, key);
  else if (value === undefined && typeof issue.path.at(-1) === 'string') yield missingKey(root, issue);
  else yield { path: issue.path, predicate: wrongValue(issue, value) };
}

export function explainIssues(root: unknown, issues: Issue[]): Problem[] {
  const problems: Problem[] = [];
  const explained: Path[] = [];
  for (const issue of issues) {
    for (const { path, predicate } of findings(root, issue)) {
      // A value can break several rules, and so can the parts of a wrong value. The first says enough.
      if (explained.some((known) => known.every((key, depth) => key === path[depth]))) continue;
      if (problems.length === MAX_PROBLEMS) {
        return [...problems, { severity: 'error', message: 'There are more problems; correct these to see them.' }];
      }
      explained.push(path);
      const { owner, part, object } = placeOf(root, path);
      const subject = part ? `In ${owner}, ${part}` : owner[0].toUpperCase() + owner.slice(1);
      problems.push({ severity: 'error', message: `${subject} ${predicate}.`, ...(object && { object }) });
    }
  }
  return problems;
}
