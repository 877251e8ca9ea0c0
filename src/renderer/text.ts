export { countText, inputText, resolvedText, shortText, valueText, withUnit } from '../model/number-text';

export const errorMessage = (error: unknown): string => (error instanceof Error ? error.message : String(error));
