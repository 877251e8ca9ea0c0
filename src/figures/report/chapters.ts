// The chapters on the model, and on each analysis.
import { materialsOfFlow } from '../../model/flow/materials';
import { headline } from '../../model/headline';
import { PLACEHOLDER } from '../../model/material-schema';
import type { Analysis, Material, Project } from '../../model/project';
import { caveatsOf, type Solved } from '../../model/publishing';
import { referenceGroups, withReferencesOf } from '../../model/reference-report';
import { labelsOf } from '../../model/units';
import { heading, notice, opening, paragraph, type Block, type Prose } from './document';
import { conductivityTable, geometryTables, sourceTable, unitsParagraph, usedMaterials } from './inputs';
import { KINDS } from './kinds';
import { groupTable, present } from './tables';

const NO_RESULT = 'No result: the analysis has not been run';

export const caveats = (solved: Solved | undefined): string[] => (solved ? caveatsOf(solved) : [NO_RESULT]);

/** In the units that it was solved in. */
export function answerOf({ project, analysis, result }: Solved): string {
  const answer = headline(result.summary, labelsOf(project.units, analysis), analysis);
  return present([answer.replaceAll('± ', '±\u00a0'), KINDS[analysis.type].errorNote]).join('. ');
}

const conductors = (project: Project, analyses: Analysis[]): Material[] =>
  usedMaterials(project).filter((material) => analyses.some((one) => KINDS[one.type].readsConductivity(one, material)));

export const placeholders = (project: Project, analyses = project.analyses): Material[] =>
  conductors(project, analyses).filter(({ source }) => source === PLACEHOLDER);

/** Kinds of analysis share properties, so a table whose every column is in a fuller or an earlier one is left out. */
function withoutRepeats(blocks: Block[]): Block[] {
  const columns = blocks.map((block) =>
    block.kind === 'table'
      ? block.columns.map((head, k) => JSON.stringify([head, block.rows.map((row) => row[k])]))
      : [],
  );
  const isRepeat = (own: string[], i: number): boolean =>
    own.length > 0 &&
    columns.some((other, j) => (other.length > own.length || j < i) && own.every((column) => other.includes(column)));
  return blocks.filter((_, i) => !isRepeat(columns[i], i));
}

function materialTables(project: Project, analyses: Analysis[]): Block[] {
  const used = usedMaterials(project);
  const properties = [
    ...conductivityTable(project, conductors(project, analyses)),
    ...Object.entries(KINDS).flatMap(([type, kind]) => {
      const own = analyses.filter((analysis) => analysis.type === type);
      return (own.length > 0 && kind.materials?.(project, own, used)) || [];
    }),
  ];
  const ofFlows = analyses.flatMap((analysis) => (analysis.type === 'flow' ? materialsOfFlow(analysis) : []));
  const tabled = project.materials.filter((material) => used.includes(material) || ofFlows.includes(material.id));
  return properties.length > 0
    ? [...withoutRepeats(properties), ...sourceTable(tabled, placeholders(project, analyses))]
    : [];
}

const part = (title: string, blocks: Block[]): Block[] => (blocks.length > 0 ? [heading(2, title), ...blocks] : []);

export const modelChapter = (project: Project, outOfDate: string[]): Block[] => [
  heading(1, 'Model'),
  ...outOfDate.map((id) =>
    notice(
      `This is the model as it now stands. The results of analysis "${id}" came from earlier inputs, which are given with them.`,
    ),
  ),
  ...part('Units', [unitsParagraph(project)]),
  ...part('Materials', materialTables(project, project.analyses)),
  ...part('Geometry', geometryTables(project)),
];

export const stamped = (blocks: Block[], stamp: string): Block[] =>
  blocks.map((block) => (block.kind === 'table' && stamp ? { ...block, stamp } : block));

/** Of all that gave an out-of-date result, the tables that would read differently today. */
function earlierInputs(project: Project, analysis: Analysis, solved: Solved): Block[] {
  const inputs = (of: Project, one: Analysis): Block[] => [
    unitsParagraph(of),
    ...materialTables(of, [one]),
    ...geometryTables(of),
    ...KINDS[one.type].inputs(of, one),
  ];
  const texts = (blocks: Block[]): string[] => blocks.map((block) => JSON.stringify(block));
  const [now, then] = [inputs(project, analysis), inputs(solved.project, solved.analysis)];
  const [nowTexts, thenTexts] = [texts(now), texts(then)];
  const changed = then.filter((_, k) => !nowTexts.includes(thenTexts[k]));
  const captions = (blocks: Block[]): string[] =>
    present(blocks.map((block) => block.kind === 'table' && block.caption));
  const added = captions(now).filter((caption) => !captions(then).includes(caption));
  const sentences = present([
    changed.length > 0 && 'What follows was different when the analysis was run.',
    added.length > 0 && `These tables had no entries then: ${added.join('; ')}.`,
    'A change in an analysis that this one reads, or beyond the digits and points that are printed, does not show here.',
  ]);
  return [paragraph(sentences.join(' ')), ...stamped(changed, 'Earlier inputs, since changed')];
}

function resultBlocks(today: Project, solved: Solved | undefined, figures: Prose): Block[] {
  const stamp = caveats(solved).join('. ');
  const reference = figures.length > 0 ? [paragraph(figures)] : [];
  if (!solved) return [notice(`${stamp}.`), ...reference];
  const { project, analysis, result } = solved;
  const compared = referenceGroups(withReferencesOf(today, project), analysis, result.summary);
  return [
    ...(stamp ? [notice(`${stamp}.`)] : []),
    paragraph(answerOf(solved), 'lead'),
    ...result.summary.warnings.map((warning) => notice(`Warning: ${warning}`)),
    ...reference,
    ...stamped(KINDS[analysis.type].results(project, analysis, result), stamp),
    ...stamped(
      compared.flatMap((group) => groupTable(group)),
      stamp,
    ),
  ];
}

/** `told` has the methods that earlier chapters gave, each with its analysis, and gains this one's. */
export function analysisChapter(
  project: Project,
  analysis: Analysis,
  solved: Solved | undefined,
  figures: Prose,
  told: Map<string, string>,
): Block[] {
  const once = (blocks: Block[]): Block[] => {
    const [text, first] = [JSON.stringify(blocks), told.get(JSON.stringify(blocks))];
    if (first !== undefined) return [paragraph(`As for analysis "${first}".`)];
    told.set(text, analysis.id);
    return blocks;
  };
  // The method is the one that gave the numbers.
  const ran = solved ?? { project, analysis };
  const [kind, ranKind] = [KINDS[analysis.type], KINDS[ran.analysis.type]];
  const inputs = kind.inputs(project, analysis);
  return [
    heading(1, `Analysis "${analysis.id}"`),
    opening(`${kind.name(analysis)}.`),
    ...(solved?.isOutOfDate
      ? [
          ...part('Present inputs', stamped(inputs, 'Present inputs: the results are of an earlier run')),
          ...part('Inputs that gave the results', earlierInputs(project, analysis, solved)),
        ]
      : part('Inputs', inputs)),
    ...part('Method', once(present(ranKind.method(ran.project, ran.analysis)).map((text) => paragraph(text)))),
    ...part(
      'Assumptions and limits',
      once([{ kind: 'list', items: present(ranKind.limits(ran.project, ran.analysis)) }]),
    ),
    ...part('Results', resultBlocks(project, solved, figures)),
  ];
}
