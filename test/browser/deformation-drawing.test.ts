import { expect, test } from 'vitest';
import { points } from '../editor/points';
import { Board } from './drawing-board';
import { useBrowser } from './harness';

const start = useBrowser();

test('a footing on clay is built by pointer and keys in an empty project, and runs', async () => {
  const board = await Board.open(start);
  const { window } = board;
  const choose = (label, option) => window.field(label).selectOption({ label: option });
  await board.press('r');
  await board.type('0, 0', '@12, 6');
  await window.stage('Analyses');
  await window.button('Add deformation analysis').click();
  await window.enter('Spacing', '1');
  await choose('Movement', 'Small strain');
  await window.field('Estimate the error').uncheck();

  await window.row('Materials', 'Material 1').click();
  await window.enter('Unit weight', '17');
  await window.enter('Young’s modulus', '5 MPa');
  await choose('Model', 'Tresca');
  await window.enter('Undrained strength', '30');

  await window.page.getByRole('group', { name: 'Tools' }).getByRole('button', { name: 'Load' }).click();
  await board.locate();
  await board.drag([8, 6], [11, 6]);
  await window.button('Vary pressure along the path').click();
  await window.enter('At point 2', '15');

  await window.button('Add static stage').click();
  await board.press('Shift+K');
  await board.drag([1, 6], [4, 7]);
  await window.enter('Name', 'Footing');
  await window.row('Stages', 'Stage 2').click();
  await window.button('Drive Footing').click();
  await window.enter('Value of drive 1 of Footing', '-20 mm');
  await choose('Load 1', 'Take away');
  await window.enter('Frames', '2');
  await window.enter('Name', 'Push');
  await window.row('Rigid bodies', 'Footing').click();
  await board.press('Delete', 'ControlOrMeta+z');

  const project = await board.saved();
  expect(project.materials[0]).toMatchObject({
    stiffness: { youngsModulus: 5000, poissonsRatio: 0.3 },
    strength: { model: 'tresca', cohesion: 30 },
  });
  expect(project.analyses[0]).toMatchObject({
    standardSupports: true,
    stages: [{ id: 'Stage 1' }, { id: 'Push', frames: 2 }],
    loads: [{ path: points('8 6, 11 6'), pressure: [10, 15], stage: 'Stage 1', until: 'Push' }],
    bodies: [
      {
        outline: points('1 6, 4 6, 4 7, 1 7'),
        drives: [{ stage: 'Push', axis: 'y', control: 'displacement', value: -0.02 }],
      },
    ],
  });
  expect(await window.seriousFindings()).toEqual([]);

  await window.row('Analyses', 'Deformation 1').click();
  await window.button('Preview mesh').click();
  await window.inspector.getByText(/\d nodes/).waitFor();
  await window.button('Run').click();
  await window.row('Analyses', 'Deformation 1').getByText('Finished').waitFor();
});
