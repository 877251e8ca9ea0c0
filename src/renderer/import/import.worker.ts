import { importFile } from '../../formats/import';
import { checkProject } from '../../model/checks';
import { InputError } from '../../model/problem';
import { projectBytes } from '../../model/write';
import type { ImportAnswer, ImportRequest } from './messages';

async function answer({ file, options }: ImportRequest): Promise<ImportAnswer> {
  try {
    const imported = importFile(new Uint8Array(await file.arrayBuffer()), file.name, options);
    // What could not be saved is refused now.
    projectBytes(imported.project);
    return { imported, problems: checkProject(imported.project) };
  } catch (error) {
    return { refusal: error instanceof InputError ? error.message : `The file could not be read (${String(error)}).` };
  }
}

addEventListener('message', async ({ data }: MessageEvent<ImportRequest>) => postMessage(await answer(data)));
