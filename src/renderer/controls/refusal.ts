import type { ZodType } from 'zod';
import { inputText, withUnit } from '../text';

/** Why a schema refuses a number or a text, or nothing if it does not. `show` writes a bound as the field would. */
export function refusal(schema: ZodType, value: unknown, show: (bound: number) => string = inputText): string {
  const issue = schema.safeParse(value).error?.issues[0];
  if (!issue) return '';
  if (issue.code === 'too_small') {
    if (issue.origin === 'string') return 'This cannot be empty.';
    return `Must be ${issue.inclusive ? 'at least' : 'more than'} ${show(Number(issue.minimum))}.`;
  }
  if (issue.code === 'too_big') {
    if (issue.origin === 'string') return `Use at most ${withUnit(String(issue.maximum), 'characters')}.`;
    return `Must be ${issue.inclusive ? 'at most' : 'less than'} ${show(Number(issue.maximum))}.`;
  }
  return issue.code === 'invalid_type' && issue.expected === 'int' ? 'Must be a whole number.' : issue.message;
}
