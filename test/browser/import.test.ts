import { expect, test } from 'vitest';
import { BANK, gsz } from '../formats/import/gsz-fixture';
import { SERIES } from '../formats/import/s2d-fixture';
import { useBrowser } from './harness';

const start = useBrowser();

test('a file is chosen, previewed and imported, and a refused one changes nothing', async () => {
  const { window } = await start();
  const { page } = window;
  const dialog = page.getByRole('dialog');
  const accept = dialog.getByRole('button', { name: 'Import', exact: true });
  const drop = (name, content) =>
    page.evaluate(
      ([name, bytes]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, [...Buffer.from(content)]],
    );

  await window.button('Import…').click();
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), window.button('Choose a file…').click()]);
  await chooser.setFiles({ name: 'bank.gsz', mimeType: 'application/zip', buffer: Buffer.from(gsz(BANK)) });
  await dialog.getByText('"Undrained": Left out').waitFor();
  expect(await window.seriousFindings()).toEqual([]);
  await dialog.getByLabel('Section of').selectOption({ label: 'Undrained' });
  await dialog.getByText('"Drained": Left out').waitFor();
  await accept.click();
  await window.row('Materials', 'Clay + Silt & sand').waitFor();
  await page.getByRole('img', { name: 'Unsaved changes' }).waitFor();

  const tree = await window.tree.innerText();
  await drop('cut.s2d', SERIES.slice(0, 700));
  await dialog.getByText('of the SEEP2D file').waitFor();
  expect(await accept.isDisabled()).toBe(true);
  await window.button('Cancel').click();
  expect(await window.tree.innerText()).toBe(tree);

  await drop('series.s2d', SERIES);
  await dialog.getByLabel('Material 2').selectOption({ label: 'Material 1' });
  await dialog.getByText('takes the properties of "Material 1"').waitFor();
  await dialog.getByLabel('Import into').selectOption({ label: 'The open project' });
  await dialog.getByText('replaced the regions').waitFor();
  await accept.click();
  await window.row('Materials', 'Material 1').waitFor();
  await page.keyboard.press('Control+Z');
  await expect.poll(() => window.tree.innerText()).toBe(tree);

  await page.getByRole('menuitem', { name: 'File' }).click();
  await page.getByRole('menuitem', { name: 'Import…' }).click();
  await window.button('Choose a file…').waitFor();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'Piezometer\tX (ft)\tY (ft)\tHead (in)\nToe\t20\t5\t150,0');
    document.activeElement.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await dialog.getByRole('cell', { name: '12.5', exact: true }).waitFor();
  await accept.click();
  await window.row('Probes', 'Toe').waitFor();
});
