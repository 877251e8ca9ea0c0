import { ClipboardPaste, Import } from 'lucide-vue-next';
import type { Command } from '../commands/command';
import { useImportStore } from './store';

export default [
  { id: 'file.import', label: 'Import…', menu: 'File', group: 'open', icon: Import, run: () => useImportStore().choose() },
  { id: 'file.importPasted', label: 'Import a pasted table…', menu: 'File', group: 'open', icon: ClipboardPaste, run: () => useImportStore().start(null) },
] satisfies Command[];
