import { expect, test } from 'vitest';
import { Board } from './drawing-board';
import { useBrowser } from './harness';
import { rectangularDam } from './sections';

const start = useBrowser();

test('a steady dam becomes a drawdown, and runs', async () => {
  const board = await Board.open(start, {
    ...rectangularDam(),
    units: { time: 'd' },
    materials: [{ id: 'fill', hydraulic: { k: 1, specificYield: 0.2 } }],
  });
  const { window } = board;
  await window.stage('Analyses');
  await window.field('In time').selectOption({ label: 'Transient' });
  await window.inspector.getByText('Nothing changes yet').waitFor();
  await window.field('Output times (d)').fill('12 h, 2, 4');
  await window.enter('Tolerance', '5');

  await window.row('Boundaries', 'left').click();
  await window.button('Vary level in time').click();
  await window.enter('Time 2 of level', '24 h');
  await window.enter('Value 2 of level', '4');
  expect(await window.row('Boundaries', 'left').innerText()).toContain('Water level 10 to 4 m');
  expect(await window.seriousFindings()).toEqual([]);

  const [analysis] = (await board.saved()).analyses;
  expect(analysis.time).toEqual({ outputs: [0.5, 2, 4], tolerance: 0.05 });
  expect(analysis.boundaries[0].value.flat()).toEqual([0, 10, 1, 4]);
  await window.run();
  expect(await window.row('Analyses', 'flow').innerText()).toMatch(/Solved|Finished/);
});
