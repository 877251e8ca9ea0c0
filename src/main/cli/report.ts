import { REPORT_FORMATS } from '../../model/publishing';
import type { ExitCode } from './exit-codes';
import { formatOf, type OutputOptions, publishTo } from './publication';

export function report(file: string, options: OutputOptions): Promise<ExitCode> {
  const format = formatOf(options.output, REPORT_FORMATS);
  return publishTo(file, options, ({ analyses }) => ({ analyses, request: () => ({ kind: 'report', format }) }));
}
