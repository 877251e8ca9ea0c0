import { useAppStore } from '../stores/app';
import { errorMessage } from '../text';
import { spreadsheetText, type Cell } from '../../model/spreadsheet';

/** Returns whether it worked. If it did not, the user has been told. */
export async function copyRows(rows: Cell[][]): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(spreadsheetText(rows));
    return true;
  } catch (error) {
    useAppStore().fault = `Nothing was copied, because the clipboard is not available: ${errorMessage(error)}`;
    return false;
  }
}
