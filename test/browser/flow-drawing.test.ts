import { expect, test } from 'vitest';
import type { FlowAnalysis } from '../../src/model/flow/schema';
import type { Project, ProjectInput } from '../../src/model/project';
import { points } from '../editor/points';
import { Board } from './drawing-board';
import { useBrowser } from './harness';

const start = useBrowser();

const flowOf = ({ analyses }: Project): FlowAnalysis => analyses[0] as FlowAnalysis;
const choose = (board: Board, label: string, option: string): Promise<unknown> =>
  board.window.field(label).selectOption({ label: option });

test('a tank with a moored, floating box is drawn by pointer in an empty project, and runs', async () => {
  const board = await Board.open(start);
  const { window } = board;
  const tool = (name: string): Promise<void> =>
    window.page.getByRole('group', { name: 'Tools' }).getByRole('button', { name, exact: true }).click();
  await window.page
    .getByRole('region', { name: 'Getting started' })
    .getByRole('button', { name: 'Add flow analysis' })
    .click();
  expect(await window.button('Water level').count()).toBe(0);
  await window.button('Draw a wall').click();
  await board.locate();
  await board.click(...points('10 20, 10 -10, 90 -10'));
  await board.doubleClick([90, 20]);
  await tool('Water');
  await board.locate();
  await board.drag([10, -10], [90, 6]);
  await tool('Body');
  await board.locate();
  await board.drag([40, 2], [60, 16]);
  await tool('Hole');
  await board.drag([20, -6], [30, 0]);
  expect(await window.page.getByTestId('hint').innerText()).toBe('A hole must lie wholly within a body.');
  await board.press('Escape');
  await board.drag([44, 8], [56, 12]);
  await tool('Mooring line');
  await board.click([40, 2], [20, -10]);
  await tool('Level gauge');
  await board.click([76, 6]);
  await tool('Select');
  await board.click([50, 4]);
  await board.drag([48, 4], [54, 2]);
  await window.enter('Name', 'Box');

  const project = await board.saved();
  expect(project.walls[0].path).toEqual(points('10 20, 10 -10, 90 -10, 90 20'));
  expect(flowOf(project)).toMatchObject({
    water: [{ outline: points('10 -10, 90 -10, 90 6, 10 6') }],
    bodies: [
      {
        id: 'Box',
        outline: points('46 0, 66 0, 66 14, 46 14'),
        holes: [points('50 6, 62 6, 62 10, 50 10')],
        density: 500,
      },
    ],
    ties: [{ type: 'mooring', body: 'Box', path: points('46 0, 20 -10') }],
    gauges: [{ type: 'level', at: [76, 6] }],
  });
  expect(await window.seriousFindings()).toEqual([]);

  await window.row('Bodies', 'Box').click();
  await board.press('Delete');
  expect(await window.row('Ties', 'Mooring line 1').count()).toBe(0);
  await board.press('ControlOrMeta+z');
  await window.row('Ties', 'Mooring line 1').waitFor();

  await window.row('Analyses', 'Flow 1').click();
  await window.enter('Duration', '0.5');
  await window.enter('Frames', '2');
  await window.enter('Spacing', '2');
  await window.button('Preview mesh').click();
  await window.inspector.getByText(/\d particles/).waitFor();
  await window.button('Run').click();
  await window.row('Analyses', 'Flow 1').getByText('Finished').waitFor();
});

test('every kind of object is drawn by keys', async () => {
  const board = await Board.open(start, { analyses: [{ id: 'Flume', type: 'flow', duration: 2, spacing: 0.1 }] });
  const draw = async (keys: string, ...lines: string[]): Promise<void> => {
    await board.press(...keys.split(' '));
    await board.type(...lines);
  };
  await board.press('2');
  await draw('w', '0, 3', '0, 0', '10, 0', '');
  await draw('Shift+W', '0, 0', '@10, 1');
  await draw('Shift+B c', '4, 1', '0.6');
  await draw('Shift+H p', '3.8, 1.1', '4.2, 1.1', '4, 1.3', '');
  await draw('Shift+S', '4, 3', '4, 1.6');
  await draw('Shift+I', '0, 0', '0, 1');
  await draw('Shift+O', '10, 0', '10, 3', '');
  await draw('Shift+E', '7, 0.5', '10, 0.5');
  await draw('Shift+P', '2, 0.2');
  await draw('Shift+L', '6, 1');
  // A probe means nothing here.
  await board.press('Escape', 'o', 'f');
  expect(await board.window.page.getByTestId('hint').innerText()).not.toContain('head');

  const flow = flowOf(await board.saved());
  expect(flow.bodies[0].outline).toHaveLength(48);
  expect(flow).toMatchObject({
    duration: 2,
    water: [{ outline: points('0 0, 10 0, 10 1, 0 1') }],
    bodies: [{ holes: [points('3.8 1.1, 4.2 1.1, 4 1.3')] }],
    ties: [{ type: 'spring', body: 'Body 1', path: points('4 1.6, 4 3') }],
    inlets: [{ path: points('0 0, 0 1') }],
    outlets: [{ path: points('10 0, 10 3') }],
    beaches: [{ path: points('7 0.5, 10 0.5') }],
    gauges: [
      { type: 'pressure', at: [2, 0.2] },
      { type: 'level', at: [6, 1] },
    ],
  });
});

const FLUME: Partial<ProjectInput> = {
  materials: [{ id: 'rock' }],
  regions: [{ id: 'bank', material: 'rock', outline: points('6 0, 10 0, 10 2') }],
  walls: [{ id: 'tank', path: points('0 3, 0 0, 10 0') }],
  analyses: [
    {
      ...{ id: 'waves', type: 'flow', duration: 2, spacing: 0.1 },
      water: [{ id: 'sea', outline: points('0 0, 10 0, 10 1, 0 1') }],
      bodies: [{ id: 'box', outline: points('2 0.5, 4 0.5, 4 1.5, 2 1.5'), density: 500 }],
      ties: [
        {
          id: 'line',
          type: 'mooring',
          body: 'box',
          path: [
            [2, 0.5],
            [1, 0],
          ],
          stiffness: 1,
        },
      ],
      inlets: [
        {
          id: 'in',
          path: [
            [0, 0],
            [0, 1],
          ],
          velocity: 1,
        },
      ],
      gauges: [{ id: 'g', type: 'level', at: [5, 1] }],
    },
  ],
};

test('the inspectors set every input', async () => {
  const board = await Board.open(start, FLUME);
  const { window } = board;
  const enter = async (fields: Record<string, string>): Promise<void> => {
    for (const [label, text] of Object.entries(fields)) await window.enter(label, text);
  };
  await window.stage('Analyses');
  await choose(board, 'Ground', 'Rough');
  await enter({ Viscosity: '2 cP', 'Largest spacing': '0.3', Roughness: '5 cm' });
  expect(await window.seriousFindings()).toEqual([]);

  await window.row('Bodies', 'box').click();
  await choose(board, 'Given by', 'Mass');
  expect(await window.inspector.getByRole('textbox', { name: 'Mass' }).inputValue()).toBe('1000');
  await enter({ Inertia: '300', 'Centre y': '0.8', 'Velocity x': '0.2', Spin: '5', 'Contact friction': '0.1' });
  await choose(board, 'To water', 'No slip');
  await choose(board, 'Along x', 'Sine (paddle)');
  await enter({ Amplitude: '10 cm', Period: '1.5' });
  await choose(board, 'Along y', 'From a table');
  await enter({ 'Value 2 of y': '0.4' });
  await window.button('Insert a row after row 1 of y').click();
  await window.enter('Time 2 of y', '0');
  await window.inspector.getByText('Must be more than 0 s.').waitFor();
  await window.enter('Time 2 of y', '0.5');
  expect(await window.seriousFindings()).toEqual([]);

  await window.row('Ties', 'line').click();
  await choose(board, 'Type', 'Spring');
  await enter({ Stiffness: '12', Damping: '0.5', 'Unstretched length': '1' });
  await window.row('Inlets', 'in').click();
  await choose(board, 'In time', 'From a table');
  await enter({ 'Value 1 of velocity': '0' });
  await window.button('Reverse direction').click();
  await window.row('Gauges', 'g').click();
  await choose(board, 'Records', 'Pressure');
  await window.row('Walls', 'tank').click();
  await choose(board, 'To water', 'Rough');
  await enter({ Roughness: '2 mm' });

  const project = await board.saved();
  expect(project.walls[0].roughness).toBe(0.002);
  expect(flowOf(project)).toMatchObject({
    ...{ viscosity: 0.002, maxSpacing: 0.3, groundRoughness: 0.05 },
    bodies: [
      {
        ...{ mass: 1000, inertia: 300, centre: [3, 0.8], velocity: [0.2, 0], spin: 5, friction: 0.1, slip: false },
        ...{ x: { amplitude: 0.1, period: 1.5 }, y: { series: points('0 0, 0.5 0.2, 2 0.4') }, rotation: 'free' },
      },
    ],
    ties: [{ type: 'spring', stiffness: 12, damping: 0.5, length: 1 }],
    inlets: [{ path: points('0 1, 0 0'), velocity: points('0 0, 2 1') }],
    gauges: [{ type: 'pressure' }],
  });
});

test('rockfill, a slide and a clamped, loaded gate are drawn and set in an empty flow', async () => {
  const board = await Board.open(start, {
    walls: [{ id: 'tank', path: points('0 8, 0 0, 20 0, 20 8') }],
    analyses: [{ id: 'Flume', type: 'flow', duration: 2, spacing: 0.5 }],
  });
  const { window } = board;
  const tool = (name: string): Promise<void> =>
    window.page.getByRole('group', { name: 'Tools' }).getByRole('button', { name, exact: true }).click();
  const enter = async (fields: Record<string, string>): Promise<void> => {
    for (const [label, text] of Object.entries(fields)) await window.enter(label, text);
  };
  await board.press('2', 'Shift+Q');
  await board.type('5, 0', '8, 3');
  await choose(board, 'Resistance', 'Measured');
  await enter({ Porosity: '0.35', 'Linear a': '0.02 s/cm', 'Quadratic b': '40', 'Added mass': '0.3' });
  await tool('Mass');
  await board.locate();
  await board.drag([0, 0], [3, 4]);
  await enter({ Cohesion: '2', Viscosity: '50', 'Base friction': '15', 'Water level': '1' });
  await tool('Structure');
  await board.drag([12, 0], [14, 6]);
  await enter({ 'Young’s modulus': '2 GPa' });
  await choose(board, 'To water', 'No slip');
  expect(await window.seriousFindings()).toEqual([]);
  await window.button('Clamp an edge').click();
  await board.click([13, 0]);
  await tool('Load on a structure');
  await board.drag([12, 3], [12, 6]);
  await enter({ 'Along y': '-1' });
  await tool('Displacement gauge');
  await board.click([14, 6]);
  await tool('Speed gauge');
  await board.click([6, 1]);
  await tool('Select');
  await board.click([13, 2]);
  await board.drag([13, 2], [15, 2]);
  await window.button('Edit material').click();
  await enter({ Name: 'Timber' });
  await window.row('Analyses', 'Flume').click();
  await enter({ Regularisation: '5000', 'Longest step': '20 ms' });

  const project = await board.saved();
  expect(project.materials).toMatchObject([{ strength: { cohesion: 2 } }, { stiffness: { youngsModulus: 2e6 } }]);
  expect(flowOf(project)).toMatchObject({
    ...{ regularisation: 5000, maxStep: 0.02 },
    porous: [{ porosity: 0.35, resistance: { linear: 2, quadratic: 40 }, addedMass: 0.3 }],
    masses: [{ material: 'Debris', viscosity: 50, baseFriction: 15, waterLevel: 1 }],
    structures: [
      {
        ...{
          material: 'Timber',
          slip: false,
          outline: points('14 0, 16 0, 16 6, 14 6'),
          clamps: [points('14 0, 16 0')],
        },
        loads: [{ path: points('14 3, 14 6'), force: [3, -1] }],
      },
    ],
    gauges: [
      { type: 'displacement', at: [16, 6] },
      { type: 'speed', at: [6, 1] },
    ],
  });
});
