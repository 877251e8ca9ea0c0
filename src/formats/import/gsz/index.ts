import type { Imported, ImportOptions } from '../../../model/importing';
import { stabilitiesOf } from '../../../model/objects';
import { validateProject } from '../../../model/parse';
import { InputError, inputError } from '../../../model/problem';
import { type Analysis, FORMAT_VERSION, type Probe, type Project } from '../../../model/project';
import type { Reference } from '../../../model/reference-schema';
import { resolveSection, type Section } from '../../../model/section';
import { convertUnits } from '../../../model/unit-conversion';
import { waterUnitWeight } from '../../../model/units';
import { isAnswerOf, seepageAnswers, stabilityAnswers } from './answers';
import { modelText, resultFiles } from './archive';
import { parseModel, textOf } from './element';
import { addFacings } from './facing';
import { GSZ_LIMITS } from './limits';
import { type Model, readModel, type Study, waterInput } from './model';
import { namer, Notes } from './notes';
import { type Choice, chooseSection, readSection } from './section';
import { readSeepage, type Seepage } from './seepage';
import { readStability } from './stability';

/** Also drops the keys that have no value. */
function validated(project: unknown): Project {
  try {
    return validateProject(JSON.parse(JSON.stringify(project)));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw inputError(
      `The model has a value that a project cannot hold; correct it in GeoStudio. ${error.problems[0].message}`,
    );
  }
}

function readAnalyses(
  model: Model,
  { studies, isConfined }: Choice,
  drawn: Project,
  bytes: Uint8Array,
  { into }: ImportOptions,
): Pick<Project, 'analyses' | 'probes' | 'references'> {
  const { notes } = model;
  const files = resultFiles(bytes, isAnswerOf(studies), notes);
  const seepages = new Map<Study, Seepage | undefined>();
  function seepageOf(study: Study): Seepage | undefined {
    if (!seepages.has(study)) seepages.set(study, readSeepage(model, study, isConfined, seepageOf));
    return seepages.get(study);
  }
  const probes: Probe[] = [];
  const probeName = namer(into?.probes);
  let section: Section | undefined;
  const read = studies.flatMap((study): [Analysis, Reference[]][] => {
    if (study.kind === 'seepage') {
      const seepage = seepageOf(study);
      return seepage ? [[seepage.analysis, seepageAnswers(model, files, study, seepage, probes, probeName)]] : [];
    }
    const { source } = waterInput(model, study);
    const seepage = source?.kind === 'seepage' ? seepageOf(source) : undefined;
    if (source && !seepage) {
      notes.add('lost', 'Left out, since it takes its water from an analysis that is not carried over.', study.name);
      return [];
    }
    const analysis = readStability(model, study, drawn, (section ??= resolveSection(drawn)), seepage);
    return [[analysis, stabilityAnswers(files, study, analysis, seepage)]];
  });
  for (const [{ id }, answers] of read)
    if (!answers.length) notes.add('ignored', 'The file holds no answers that can be shown beside ours.', id);
  const references = read.flatMap(([, answers]) => answers);
  if (references.splice(GSZ_LIMITS.answers).length)
    notes.add('ignored', `Only the first ${GSZ_LIMITS.answers} of GeoStudio’s answers are kept.`);
  return {
    analyses: read.map(([analysis]) => analysis),
    probes,
    references: references.length ? references : undefined,
  };
}

function merged(into: Project, added: Project, notes: Notes): Project {
  const { system, time } = into.units;
  convertUnits(added, { system, time });
  if (into.regions.length)
    notes.add('assumed', 'The regions lie on top of those that the project has, and its analyses take in both.');
  if (Math.abs(waterUnitWeight(added.units) / waterUnitWeight(into.units) - 1) > 1e-3)
    notes.add('lost', 'Water keeps the unit weight that it has in this project, which is not the file’s.');
  const lists = (['materials', 'regions', 'walls', 'probes', 'analyses', 'references'] as const)
    .filter((key) => added[key]?.length)
    .map((key) => [key, [...(into[key] ?? []), ...(added[key] ?? [])]]);
  return validated({ ...into, ...Object.fromEntries(lists) });
}

export function readGsz(bytes: Uint8Array, name: string, options: ImportOptions): Imported {
  const notes = new Notes();
  const model = readModel(parseModel(modelText(bytes)), options, notes);
  const choice = chooseSection(model, options.analysis);
  const { layers, ...section } = readSection(model, choice, options);
  const drawn = validated({
    format: 'phreatic',
    version: FORMAT_VERSION,
    title: (textOf(model.root, 'FileInfo', 'Title') || name.replace(/^.*[\\/]|\.(gsz|xml)$/gi, '')).slice(0, 500),
    description: textOf(model.root, 'FileInfo', 'Comments').slice(0, 10_000) || undefined,
    units: model.units,
    ...section,
  });
  const own = validated({ ...drawn, ...readAnalyses(model, choice, drawn, bytes, options) });
  if (stabilitiesOf(own).length) addFacings(own, resolveSection(own), notes, options.into);
  notes.add('ignored', 'Meshes, time steps and iteration settings are chosen anew. Sketches and graphs are left out.');
  const project = options.into ? merged(options.into, own, notes) : validated(own);
  const { names, studies } = choice;
  const used = { analysis: options.analysis ?? studies[0]?.name, ...(model.isOld && { time: model.units.time }) };
  const analyses = names.length > studies.length ? names : undefined;
  return { format: 'gsz', project, notes: notes.list(), layers, used, analyses };
}
