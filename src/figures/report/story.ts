// The opening of the summary: one section told from its seepage, through its critical moment, to its slide.
import { greatest, least } from 'd3-array';
import { answerText, deformationAnswers } from '../../model/deformation-answers';
import { numberText, shortText } from '../../model/number-text';
import type { Project } from '../../model/project';
import type { Publication, Solved } from '../../model/publishing';
import { checkTexts } from '../../model/seepage-safety';
import { stabilityAnswer, stateText } from '../../model/stability-answers';
import { waterSource } from '../../model/stability-settings';
import { deformationsOf } from '../../model/objects';
import { unitLabels, type UnitLabels } from '../../model/units';
import { followedBy, inheritedLoads } from '../../model/water-sources';
import { inSentence } from '../sheet/text';
import { caveats } from './chapters';
import { heading, notice, paragraph, type Block } from './document';
import { amount, present } from './tables';

const sentences = (texts: (string | false | undefined)[]): string =>
  present(texts)
    .map((text) => `${text.replaceAll('± ', '±\u00a0')}.`)
    .join(' ');

/** What each open water does: it stands, falls, or rises to a peak. */
function levelTexts({ analysis }: Solved, units: UnitLabels): string[] {
  const boundaries = analysis.type === 'seepage' ? analysis.boundaries : [];
  return boundaries.flatMap((boundary) => {
    if (boundary.type !== 'water-level' || !Array.isArray(boundary.value)) return [];
    const [first] = boundary.value;
    const [top = first, bottom = first] = [greatest(boundary.value, ([, y]) => y), least(boundary.value, ([, y]) => y)];
    const [way, [time, level]] = top[1] - first[1] >= first[1] - bottom[1] ? ['rises', top] : ['falls', bottom];
    const [from, to] = [first[1], level].map((y) => amount(y, units.length));
    return level === first[1] ? [] : `"${boundary.id}" ${way} from ${from} to ${to} by ${amount(time, units.time)}`;
  });
}

function seepageText(solved: Solved, units: UnitLabels): string {
  const { summary } = solved.result;
  const levels = levelTexts(solved, units);
  return sentences([
    levels.length > 0
      ? `In analysis "${solved.analysis.id}", ${levels.join(', and ')}`
      : `Analysis "${solved.analysis.id}" finds the pore pressures`,
    ...(summary.type === 'seepage' ? checkTexts(summary.checks, units) : []),
  ]);
}

function stabilityText({ analysis, result: { summary } }: Solved, units: UnitLabels): string {
  if (summary.type !== 'stability' || analysis.type !== 'stability') return '';
  const [first] = summary.steps ?? [];
  return sentences([
    `Under those pore pressures, analysis "${analysis.id}" finds: ${inSentence(stabilityAnswer(summary, units, analysis))}`,
    first && first.time !== summary.time && `At ${shortText(first.time)} ${units.time} it was ${stateText(first)}`,
  ]);
}

function slideText(project: Project, { analysis, result: { summary } }: Solved, units: UnitLabels): string {
  if (summary.type !== 'deformation' || analysis.type !== 'deformation') return '';
  const answers = deformationAnswers(summary, units, analysis.bodies).map((answer) => answerText(answer));
  const last = summary.stages.findLast(({ type }) => type !== 'safety');
  const taken = inheritedLoads(project, analysis).length > 0 ? 'pore pressures and loads' : 'pore pressures';
  return sentences([
    `With the ${taken} of that moment, analysis "${analysis.id}" finds: ${inSentence(answers.join('. '))}`,
    last && `The ground sinks by up to ${numberText(last.maxSettlement, 2)}\u00a0${units.length}`,
  ]);
}

/** Results of different inputs make no one story, so a chain with one that is missing or out of date is left out. */
export function storyBlocks({ project, results }: Pick<Publication, 'project' | 'results'>): Block[] {
  const units = unitLabels(project.units);
  const chains = deformationsOf(project).flatMap((slide) =>
    followedBy(project, slide).map((slope) =>
      [waterSource(slope) ?? '', slope.id, slide.id].map((id) => results.get(id)),
    ),
  );
  const blocks = chains.flatMap(([water, slope, slide]) => {
    if (!water || !slope || !slide || [water, slope, slide].some(({ isOutOfDate }) => isOutOfDate)) return [];
    return [
      ...[water, slope, slide].flatMap((one) =>
        caveats(one).map((text) => notice(`Analysis "${one.analysis.id}". ${text}.`)),
      ),
      ...[seepageText(water, units), stabilityText(slope, units), slideText(project, slide, units)].map((text) =>
        paragraph(text),
      ),
    ];
  });
  return blocks.length > 0 ? [heading(2, 'From seepage to run-out'), ...blocks, heading(2, 'Each analysis')] : [];
}
