import { z } from 'zod';
import { figure } from '../model/figure-schema';
import type { HostCalls, Unfinished } from '../model/host';
import { LIMITS } from '../model/limits';
import { validateProject } from '../model/parse';
import { InputError } from '../model/problem';
import type { Project } from '../model/project';
import { CSV_TABLES, DATA_FORMATS, FIGURE_FORMATS, REPORT_FORMATS, STUDY_FORMATS } from '../model/publishing';
import { STUDY_LIMITS } from '../model/studies/schema';
import { unsavableText } from '../model/write';

const name = z.string().min(1).max(200);
const path = z.string().min(1).max(4096);
const none = z.tuple([]);
const job = z.tuple([name, z.unknown(), name]);
const request = z.object({ path: path.nullish(), resume: name.optional() });
const studyRequest = z.object({ path: path.nullish(), workers: z.int().min(1).max(LIMITS.workers).optional() });

const heldRun = z.object({ analysisId: name, runId: name, project: z.unknown(), solvedId: name });
const heldStudy = z.object({ studyId: name, project: z.unknown() });
const publishRequest = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('figure'), format: z.enum(FIGURE_FORMATS), figure, dpi: z.number().optional() }),
  z.object({
    kind: z.literal('data'),
    format: z.enum(DATA_FORMATS),
    analysis: name,
    time: z.number().optional(),
    table: z.enum(CSV_TABLES).optional(),
    field: name.optional(),
  }),
  z.object({
    kind: z.literal('study'),
    format: z.enum(STUDY_FORMATS),
    study: name,
    chart: name.optional(),
    dpi: z.number().optional(),
  }),
  z.object({ kind: z.literal('report'), format: z.enum(REPORT_FORMATS) }),
]);

type Handlers = { [Name in keyof HostCalls]: (host: HostCalls, args: unknown) => ReturnType<HostCalls[Name]> };

function checked<Args, Answer>(schema: z.ZodType<Args>, call: (host: HostCalls, args: Args) => Answer) {
  return (host: HostCalls, args: unknown): Answer => {
    const parsed = schema.safeParse(args);
    if (!parsed.success) throw new TypeError('The host was called with the wrong arguments.');
    return call(host, parsed.data);
  };
}

/** Makes a call with the checked project, or gives the answer for one that does not fit the schema. */
function withProject<Answer>(
  value: unknown,
  call: (project: Project) => Promise<Answer>,
  refuse: (error: InputError) => NoInfer<Answer>,
): Promise<Answer> {
  try {
    return call(validateProject(value));
  } catch (error) {
    if (error instanceof InputError) return Promise.resolve(refuse(error));
    throw error;
  }
}

const invalid = ({ problems }: InputError): Extract<Unfinished, { kind: 'invalid' }> => ({ kind: 'invalid', problems });

const HANDLERS: Handlers = {
  listExamples: checked(none, (host) => host.listExamples()),
  initialProject: checked(none, (host) => host.initialProject()),
  run: checked(z.tuple([name, z.unknown(), name, request.optional()]), (host, [runId, value, id, asked]) =>
    withProject(value, (project) => host.run(runId, project, id, asked), invalid),
  ),
  resultSoFar: checked(z.tuple([name]), (host, [runId]) => host.resultSoFar(runId)),
  readFrame: checked(z.tuple([name, z.int().min(0)]), (host, [runId, index]) => host.readFrame(runId, index)),
  previewMesh: checked(job, (host, [runId, value, id]) =>
    withProject(value, (project) => host.previewMesh(runId, project, id), invalid),
  ),
  runStudy: checked(z.tuple([name, z.unknown(), name, studyRequest.optional()]), (host, [runId, value, id, asked]) =>
    withProject(value, (project) => host.runStudy(runId, project, id, asked), invalid),
  ),
  studySoFar: checked(z.tuple([name]), (host, [runId]) => host.studySoFar(runId)),
  loadStudies: checked(z.tuple([path.nullable(), z.unknown()]), (host, [file, value]) =>
    host.loadStudies(file, validateProject(value)),
  ),
  cancel: checked(z.tuple([name]), (host, [runId]) => host.cancel(runId)),
  publish: checked(
    z.tuple([
      z.unknown(),
      z.array(heldRun),
      publishRequest,
      z.string(),
      z.array(heldStudy).max(STUDY_LIMITS.studies).optional(),
    ]),
    (host, [value, runs, asked, file, studies]) =>
      withProject(
        value,
        (project) =>
          host.publish(
            project,
            runs.map((run) => ({ ...run, project: validateProject(run.project) })),
            asked,
            file,
            studies?.map((study) => ({ ...study, project: validateProject(study.project) })),
          ),
        invalid,
      ),
  ),

  workingFolder: checked(none, (host) => host.workingFolder()),
  listFolder: checked(z.tuple([path]), (host, [folder]) => host.listFolder(folder)),
  chooseFileToOpen: checked(none, (host) => host.chooseFileToOpen()),
  chooseFileToSave: checked(z.tuple([path]), (host, [suggested]) => host.chooseFileToSave(suggested)),
  openProject: checked(z.tuple([path]), (host, [file]) => host.openProject(file)),
  saveProject: checked(
    z.tuple([path, z.unknown(), z.enum(['update', 'create', 'replace'])]),
    (host, [file, value, mode]) =>
      withProject(
        value,
        (project) => host.saveProject(file, project, mode),
        (error) => ({ kind: 'failed' as const, message: unsavableText(error) }),
      ),
  ),
  listRecent: checked(none, (host) => host.listRecent()),

  loadResults: checked(z.tuple([path.nullable(), z.unknown()]), (host, [file, value]) =>
    host.loadResults(file, validateProject(value)),
  ),
  saveResults: checked(z.tuple([path, z.unknown()]), (host, [file, value]) =>
    host.saveResults(file, validateProject(value)),
  ),
  forgetResults: checked(z.tuple([z.array(name)]), (host, [runIds]) => host.forgetResults(runIds)),

  autosave: checked(z.tuple([path.nullable(), z.unknown()]), (host, [file, value]) =>
    withProject(value, (project) => host.autosave(file, project), unsavableText),
  ),
  clearAutosave: checked(none, (host) => host.clearAutosave()),
  listRecoverable: checked(none, (host) => host.listRecoverable()),
  recover: checked(z.tuple([name]), (host, [id]) => host.recover(id)),
  discardRecoverable: checked(z.tuple([name]), (host, [id]) => host.discardRecoverable(id)),
};

/** The one door for calls from a window, which is trusted with neither the name nor the arguments. */
export async function dispatch(host: HostCalls, call: string, args: unknown): Promise<unknown> {
  if (!Object.hasOwn(HANDLERS, call)) throw new TypeError('The host has no such call.');
  return HANDLERS[call as keyof HostCalls](host, args);
}
