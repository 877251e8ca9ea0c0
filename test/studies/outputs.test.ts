import { expect, test } from 'vitest';
import { resourcePath } from '../../src/main/installation';
import { readProject } from '../../src/main/project-files';
import { listOutputs, readOutput } from '../../src/model/studies/outputs';

async function offered(example: string, quantity: string) {
  const project = await readProject(resourcePath('examples', `${example}.phreatic`));
  const { output } = listOutputs(project).find(({ output }) => output.quantity === quantity);
  return (list: string, found: object) =>
    readOutput(output, project.analyses[0], { type: 'flow', [list]: { [output.of]: found } });
}

test('the run-out of a mass that left the section is only a least value', async () => {
  const read = await offered('24-landslide-wave', 'mass-run-out');
  expect(read('masses', { runOut: 80 })).toEqual({ value: 80 });
  expect(read('masses', { runOut: 80, hasLeft: true })).toEqual({ value: null, range: [80, null] });
});

test.each([
  ['22-overtopped-rockfill', 'failure-length', 'fills', 3],
  ['23-flexible-gate', 'structure-deflection', 'structures', 1],
  ['23-flexible-gate', 'structure-stress', 'structures', 2],
])('%s offers its %s', async (example, quantity, list, value) => {
  const read = await offered(example, quantity);
  expect(read(list, { deflection: { peak: 1 }, stress: { peak: 2 }, failureLength: 3 })).toEqual({ value });
});
