// The opening of the summary: one section told from its seepage, through its critical moment, to its slide.
import { greatest, least } from 'd3-array';
import { answerText, deformationAnswers } from '../../model/deformation/answers';
import { numberText } from '../../model/number-text';
import type { Project } from '../../model/project';
import type { Publication, Solved } from '../../model/publishing';
import { checkAnswers } from '../../model/seepage/safety';
import { factorName, qualifierTexts, stabilityAnswer, stateText } from '../../model/stability/answers';
import type { StabilitySummary } from '../../model/stability/result';
import { waterSource } from '../../model/stability/settings';
import { deformationsOf } from '../../model/objects';
import { unitLabels, type UnitLabels } from '../../model/units';
import { followedBy, inheritedLoads } from '../../model/water-sources';
import { inSentence } from '../sheet/text';
import { caveats } from './chapters';
import { heading, notice, paragraph, type Block } from './document';
import { amount, present } from './tables';

/** No line ends between a number and its sign or unit. */
const sentences = (texts: (string | false | undefined)[]): string =>
  present(texts)
    .map((text) => `${text.replaceAll('± ', '±\u00a0').replace(/(?<=\d) (?=(m|ft|s|min|h|d|yr)\b)/g, '\u00a0')}.`)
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
  const { summary, timeline } = solved.result;
  const levels = levelTexts(solved, units);
  const checks = summary.type === 'seepage' ? checkAnswers(summary.checks, units) : [];
  return sentences([
    levels.length > 0
      ? `In analysis "${solved.analysis.id}", ${levels.join(', and ')}`
      : `Analysis "${solved.analysis.id}" finds the pore pressures`,
    ...checks.map(
      ({ label, value, margin }) => `The ${timeline ? 'least ' : ''}${inSentence(label)} is ${value} ${margin}`,
    ),
  ]);
}

/** Only a plain factor of safety says what the ground does. */
function verdict({ find, isFactored, isEstimate, factor: { lower, upper } }: StabilitySummary): string | false {
  if (find !== 'safety-factor' || isFactored || isEstimate || lower === null || upper === null) return false;
  if (upper < 1) return 'So the ground fails';
  return lower > 1 ? 'So the ground stands, at its peak strength' : 'So the ground is on the point of failing';
}

function stabilityText({ analysis, result: { summary } }: Solved, units: UnitLabels): string {
  if (summary.type !== 'stability' || analysis.type !== 'stability') return '';
  const [first] = summary.steps ?? [];
  const opening = `Analysis "${analysis.id}" takes those pore pressures`;
  if (summary.outcome !== 'bracketed' || summary.factor.value === null)
    return sentences([opening, stabilityAnswer(summary, units, analysis)]);
  const name = `The ${inSentence(factorName(summary))}`;
  const when = summary.time === undefined ? '' : ` at ${amount(summary.time, units.time)}`;
  return sentences([
    opening,
    first?.outcome === 'bracketed' && first.time !== summary.time
      ? `${name} is ${stateText(first)} at the start, and is least${when}, when it is ${stateText(summary)}`
      : `${name} is ${stateText(summary)}${when}`,
    ...qualifierTexts(summary),
    summary.status === 'converged' && verdict(summary),
  ]);
}

function slideText(project: Project, { analysis, result: { summary } }: Solved, units: UnitLabels): string {
  if (summary.type !== 'deformation' || analysis.type !== 'deformation') return '';
  const last = summary.stages.findLast(({ type }) => type !== 'safety');
  const taken = inheritedLoads(project, analysis).length > 0 ? 'pore pressures and loads' : 'pore pressures';
  return sentences([
    `Analysis "${analysis.id}" follows the ground under the ${taken} of that moment`,
    ...deformationAnswers(summary, units, analysis.bodies).map((answer) =>
      answerText(answer.series === 'runOut' ? { ...answer, label: 'The run-out is' } : answer),
    ),
    last && `The ground sinks by up to ${numberText(last.maxSettlement, 2)} ${units.length}`,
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
