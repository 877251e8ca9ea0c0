import type { Project } from '../../model/project';
import { projectText } from '../../model/write';

const KEEP_URL_MS = 60_000;

/** Hands a file to the browser. Electron asks where to save it. */
export function download(content: BlobPart, name: string): void {
  const href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_URL_MS);
}

/** It needs no host, so it is the way out when all else fails. */
export const downloadProject = (project: Project, name: string): void => download(projectText(project), name);
