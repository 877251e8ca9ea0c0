// Faults in water that is taken from another analysis. Each is the end of a sentence about the analysis that takes it.
import type { DeformationAnalysis } from './deformation/schema';
import { analysisOf } from './objects';
import type { Project, SeepageAnalysis } from './project';
import type { StabilityAnalysis } from './stability/schema';
import { waterSource } from './stability/settings';
import type { SourcedWater } from './water-sources';

export function timeFault({ from, time }: SourcedWater, source: SeepageAnalysis): string | false {
  if (time === undefined) return false;
  const takes = `takes its water from "${from}"`;
  if (!source.time) return `${takes} at a time, but that is steady; leave the time out.`;
  const isOutput = time === 0 || source.time.outputs.includes(time);
  return !isOutput && `${takes} at time ${time}, which is not one of its outputs; choose one, or add it there.`;
}

export function groundWaterFault(
  project: Project,
  { geometry }: DeformationAnalysis,
  water: SourcedWater,
): string | false {
  const source = analysisOf(project, water.from);
  const takes = `takes its water from "${water.from}"`;
  if (source?.type === 'seepage')
    return source.geometry === geometry
      ? timeFault(water, source)
      : `is ${geometry} and ${takes}, which is ${source.geometry}; make them alike.`;
  if (source?.type !== 'stability')
    return `${takes}, which is not a seepage analysis or a stability analysis; choose one that is.`;
  if (geometry !== 'plane') return `is ${geometry} and ${takes}, which is plane; make them alike.`;
  if (water.time !== undefined) return `${takes} at a time, but that analysis finds the time; leave it out.`;
  return (
    analysisOf(project, waterSource(source) ?? '')?.type !== 'seepage' &&
    `${takes}, which has none from a seepage analysis; give it such water, or use a water table here.`
  );
}

/** What a stability analysis counts and a deformation cannot. */
export function unfollowedParts(source: StabilityAnalysis): string | false {
  const parts = [
    source.reinforcement.length > 0 && 'reinforcement',
    source.footings.length > 0 && 'footings',
    (source.seismic?.kh || source.seismic?.kv || source.find === 'seismic-coefficient') && 'earthquake',
    source.partialFactors && 'partial factors',
    source.find === 'load-factor' && 'load factor',
    source.suctionLimit && 'suction',
  ].filter((part) => typeof part === 'string');
  return (
    parts.length > 0 &&
    `follows "${source.id}" without its ${new Intl.ListFormat('en-GB').format(parts)}, so the two may disagree; allow for that in reading it.`
  );
}
