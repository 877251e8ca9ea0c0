import type { Imported, ImportOptions } from '../../model/importing';
import type { Problem } from '../../model/problem';

export interface ImportRequest {
  file: File;
  options: ImportOptions;
}

export type ImportAnswer = { imported: Imported; problems: Problem[] } | { refusal: string };
