// One window's dealings with project files.
import { createHash } from 'node:crypto';
import { basename, dirname, join } from 'node:path';
import { withExtension, type HostCalls, type OpenOutcome, type SaveMode } from '../../model/host';
import { LIMITS } from '../../model/limits';
import { parseProject } from '../../model/parse';
import { InputError, inputError } from '../../model/problem';
import { createQueue } from '../../model/queue';
import { projectBytes, unsavableText } from '../../model/write';
import { nullIfMissing, readLimited, reasonText, replaceFile, TooLargeError } from '../files';
import { readProject, readProjectBytes, unreadable } from '../project-files';
import type { Access } from './access';
import type { Autosave, Copy } from './autosave';
import { listFolder } from './folder-listing';
import type { HeldResults } from './held-results';
import { listRecent, noteRecent } from './recent';

/** A shell's own file dialogs. Each gives the chosen path, or null if it was cancelled. */
export interface NativeDialogs {
  open(folder: string | undefined): Promise<string | null>;
  /** It must ask before giving the name of a file that exists. */
  save(suggestedPath: string): Promise<string | null>;
}

export interface DocumentParts {
  access: Access;
  autosave: Autosave;
  results: HeldResults;
  settings: string;
  dialogs?: NativeDialogs;
}

type DocumentCalls = Omit<
  HostCalls,
  | 'listExamples'
  | 'initialProject'
  | 'run'
  | 'resultSoFar'
  | 'readFrame'
  | 'previewMesh'
  | 'cancel'
  | 'publish'
  | 'runStudy'
  | 'studySoFar'
  | 'loadStudies'
>;

class Conflict extends Error {}

/** Contents are compared, because times are coarse on some disks and are changed by backups and by git. */
const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export function documentCalls({ access, autosave, results, settings, dialogs }: DocumentParts): DocumentCalls {
  /** The file last opened or saved, and what it held then. */
  let known: Pick<Copy, 'path' | 'digest'> = { path: null, digest: null };
  /** The file that the user has just agreed, in a native dialog, to replace. */
  let confirmed: string | null = null;
  const inTurn = createQueue();

  const digestKnownOf = (path: string | null): string | null => (known.path === path ? known.digest : null);
  const lastFolder = (): string | undefined => (known.path === null ? undefined : dirname(known.path));
  const isOffered = async ({ path }: Copy): Promise<boolean> => path === null || access.admitsRemembered(path);

  async function requireExpected(path: string, mode: SaveMode): Promise<void> {
    if (mode === 'replace' || (mode === 'create' && path === confirmed)) return;
    const bytes = await readLimited(path, LIMITS.fileBytes).catch((error: unknown) => {
      if (error instanceof TooLargeError) throw new Conflict();
      return nullIfMissing(error);
    });
    if (bytes && (mode === 'create' || digestOf(bytes) !== digestKnownOf(path))) throw new Conflict();
  }

  async function open(name: string): Promise<OpenOutcome> {
    try {
      const path = await access.project(name).catch((error: unknown) => Promise.reject(unreadable(error)));
      const bytes = await readProjectBytes(path);
      const project = parseProject(bytes);
      known = { path, digest: digestOf(bytes) };
      await noteRecent(settings, path);
      return { kind: 'opened', project, path };
    } catch (error) {
      if (error instanceof InputError) return { kind: 'invalid', problems: error.problems };
      throw error;
    }
  }

  return {
    workingFolder: async () => access.folder,

    async listFolder(path) {
      if (access.folder === null) throw new Error('This window has no working folder.');
      return listFolder(access.folder, path);
    },

    async chooseFileToOpen() {
      const path = await dialogs?.open(lastFolder());
      return path ? access.allow(path) : null;
    },

    async chooseFileToSave(suggestedName) {
      const typed = await dialogs?.save(join(lastFolder() ?? '', basename(suggestedName)));
      if (!typed) return null;
      const path = access.allow(withExtension(typed));
      // The dialog asked about the name as it was typed.
      confirmed = withExtension(typed) === typed ? path : null;
      return path;
    },

    openProject: (name) => inTurn(() => open(name)),

    saveProject: (name, project, mode) =>
      inTurn(async () => {
        try {
          const path = await access.project(name);
          const bytes = projectBytes(project);
          await replaceFile(path, bytes, () => requireExpected(path, mode));
          known = { path, digest: digestOf(bytes) };
          await noteRecent(settings, path);
          return { kind: 'saved', path };
        } catch (error) {
          if (error instanceof Conflict) return { kind: 'conflict' };
          if (error instanceof InputError) return { kind: 'failed', message: unsavableText(error) };
          return { kind: 'failed', message: `${basename(name)} cannot be written because ${reasonText(error)}.` };
        } finally {
          confirmed = null;
        }
      }),

    listRecent: () => listRecent(settings, access),

    loadResults: (name, project) =>
      inTurn(async () => results.load(name === null ? null : await access.project(name), project)),

    saveResults: (name, project) =>
      inTurn(async () => {
        const path = await access.project(name);
        return results.save(path, project, await readProject(path).catch(() => null));
      }),

    forgetResults: (runIds) => inTurn(async () => results.forget(runIds)),

    async autosave(path, project) {
      // Not checked against `access`, so that work is kept even when its folder has gone. `known` was checked.
      const origin = path === known.path ? known : { path: null, digest: null };
      try {
        await autosave.write({ ...origin, modified: Date.now(), project });
        return null;
      } catch (error) {
        return `A copy cannot be kept in ${settings} because ${reasonText(error)}.`;
      }
    },

    clearAutosave: () => autosave.clear(),

    async listRecoverable() {
      const offered = [];
      for (const copy of await autosave.list()) {
        const { id, path, modified } = copy;
        const { background, ...project } = copy.project;
        const name = path === null ? project.title || 'Untitled' : basename(path);
        if (await isOffered(copy)) offered.push({ id, path, name, modified, project });
      }
      return offered;
    },

    async recover(id) {
      const copy = await autosave.claim(id, isOffered);
      if (!copy) {
        return {
          kind: 'invalid',
          problems: inputError('Another window has recovered or discarded these changes.').problems,
        };
      }
      const { path, digest, project } = copy;
      known = { path, digest };
      return { kind: 'opened', project, path };
    },

    discardRecoverable: (id) => autosave.discard(id, isOffered),
  };
}
