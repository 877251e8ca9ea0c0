import type { Project } from '../../model/project';
import type { Publication, PublishOutcome, PublishRequest, Solved } from '../../model/publishing';
import type { Frame } from '../../model/result';

/** What the host sends to the publishing process. A frame answers the ask with that ticket. */
export type ToPublisher =
  | {
      kind: 'job';
      job: number;
      project: Project;
      results: [string, Omit<Solved, 'frame'>][];
      studies: Publication['studies'];
      request: PublishRequest;
      name: string;
    }
  | { kind: 'frame'; ticket: number; frame?: Frame; error?: string };

export type FromPublisher =
  | { kind: 'ask'; job: number; ticket: number; analysisId: string; index: number }
  | { kind: 'done'; job: number; outcome: PublishOutcome };
