// What figures, reports and exports are made from, and what may be asked of them.
import type { Figure } from './figure-schema';
import { statusText } from './headline';
import { numberText, shortText } from './number-text';
import type { Problem } from './problem';
import type { Analysis, Project } from './project';
import { runsInFileTime } from './report';
import type { Frame, Result } from './result';
import { asStabilitySummary, hasTimes } from './stability/answers';
import type { StudyResult } from './studies/result';
import type { Study } from './studies/schema';

/** A result with the inputs that gave it, which the project may have left behind. */
export interface Solved {
  project: Project;
  analysis: Analysis;
  result: Result;
  /** The hash of those inputs. */
  key: string;
  isOutOfDate: boolean;
  /** By its place in the timeline; 0 for a result that has none. */
  frame(index: number): Promise<Frame>;
}

/** The same for a study. */
export interface SolvedStudy {
  project: Project;
  study: Study;
  result: StudyResult;
  isOutOfDate: boolean;
}

export interface Publication {
  project: Project;
  /** By the id of the analysis in `project`. One that has not been run is missing. */
  results: Map<string, Solved>;
  /** Likewise. */
  studies?: Map<string, SolvedStudy>;
  version: string;
  /** As yyyy-mm-dd, for a project that gives no date. */
  today: string;
}

export const FIGURE_FORMATS = ['svg', 'pdf', 'png', 'gif'] as const;
export const DATA_FORMATS = ['vtu', 'pvd', 'csv', 'dxf'] as const;
export const REPORT_FORMATS = ['pdf', 'docx'] as const;
export const STUDY_FORMATS = ['svg', 'pdf', 'png', 'csv'] as const;
export const CSV_TABLES = ['nodes', 'series', 'summary'] as const;

export type PublishRequest =
  /** A GIF plays a section figure through its timeline. */
  | { kind: 'figure'; format: (typeof FIGURE_FORMATS)[number]; figure: Figure; dpi?: number }
  | {
      kind: 'data';
      format: (typeof DATA_FORMATS)[number];
      analysis: string;
      /** On the timeline. Default: the last frame, or the critical step of a stability. */
      time?: number;
      /** For a CSV. Default: nodes. */
      table?: (typeof CSV_TABLES)[number];
      /** The quantity that a DXF contours. Default: the first. */
      field?: string;
    }
  /** One of its charts, by default the first, or as CSV its runs. */
  | { kind: 'study'; format: (typeof STUDY_FORMATS)[number]; study: string; chart?: string; dpi?: number }
  | { kind: 'report'; format: (typeof REPORT_FORMATS)[number] };

/** The run that the window holds for an analysis, and the project and analysis that it was solved from. */
export interface HeldRun {
  analysisId: string;
  runId: string;
  project: Project;
  solvedId: string;
}

/** The project that gave the result which the window shows for a study. It has that study alone. */
export interface HeldStudy {
  studyId: string;
  project: Project;
}

/** Where a section figure's drawing lies on its paper, so that a click on a preview can become a point. */
export interface Viewport {
  /** Millimetres from the paper's top left corner. */
  left: number;
  top: number;
  width: number;
  height: number;
  /** The section's coordinates at the viewport's bottom left corner, and millimetres for each unit of length. */
  origin: [number, number];
  millimetres: number;
}

export type PublishOutcome =
  /** `extension` is zip where the format has several files. `paper` is a figure's width and height in millimetres. */
  | {
      kind: 'published';
      bytes: Uint8Array;
      extension: string;
      warnings: string[];
      paper?: [number, number];
      viewport?: Viewport;
    }
  | { kind: 'invalid'; problems: Problem[] }
  | { kind: 'failed'; message: string };

export const OUT_OF_DATE = 'Out of date: the project has changed since this run';

/** What must be said wherever a result's numbers appear; empty for a sound one. */
export const caveatsOf = ({ result: { summary }, isOutOfDate }: Pick<Solved, 'result' | 'isOutOfDate'>): string[] => [
  ...(isOutOfDate ? [OUT_OF_DATE] : []),
  ...(summary.status === 'converged' ? [] : [statusText(summary.status)]),
];

/** The frame nearest to a place on the timeline, or else the critical step of a stability, or else the last. */
export const frameIndexAt = (
  { timeline = [0], summary }: Result,
  time = asStabilitySummary(summary)?.time ?? Infinity,
): number =>
  timeline.reduce((best, at, index) => (Math.abs(at - time) <= Math.abs(timeline[best] - time) ? index : best), 0);

export const endsBefore = ({ timeline }: Result, time = 0): boolean =>
  time > (timeline?.at(-1) ?? Infinity) * (1 + 1e-9);

/** Which frame it is, as "t = 2 s" or its stage's own words. Empty for a steady result. */
export function frameCaption({ project, analysis, result }: Solved, index: number): string {
  const { timeline, captions } = result;
  if (!timeline || !hasTimes(result)) return '';
  const time = timeline[index];
  // The times of seepage are inputs, and keep their digits.
  const clock = runsInFileTime(analysis) ? `${shortText(time)} ${project.units.time}` : `${Number(numberText(time))} s`;
  return captions?.[index] ?? `t = ${clock}`;
}

/** The analyses whose results a figure shows. */
export const analysesIn = (figure: Figure): string[] => [
  ...new Set([
    figure.analysis,
    ...(figure.type === 'chart' ? figure.series : []).flatMap((each) => ('analysis' in each && each.analysis) || []),
  ]),
];
