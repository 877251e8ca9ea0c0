import { REPORT_FORMATS } from '../../model/publishing';
import type { ExitCode } from './exit-codes';
import { formatOf, type OutputOptions, publishTo } from './publication';

export interface ReportOptions extends OutputOptions {
  studies: boolean;
}

export function report(file: string, options: ReportOptions): Promise<ExitCode> {
  const format = formatOf(options.output, REPORT_FORMATS);
  return publishTo(file, options, ({ analyses, studies }) => ({
    analyses,
    studies: options.studies ? studies : [],
    request: () => ({ kind: 'report', format }),
  }));
}
