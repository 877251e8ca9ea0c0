import { Import } from 'lucide-vue-next';
import type { Command } from '../commands/command';
import { useImportStore } from './store';

export default [
  // A native menu gives the page no user activation, so it could not open the file chooser itself.
  {
    id: 'file.import',
    label: 'Import…',
    menu: 'File',
    group: 'open',
    icon: Import,
    run: () => useImportStore().start(null),
  },
] satisfies Command[];
