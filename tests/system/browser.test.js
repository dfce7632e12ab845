// Opens a notebook in real Jupyter, in headless Chromium. With SCREENSHOTS set to a folder, it saves pictures there.
import { spawn as start } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freePort } from '../../scripts/servers.mjs';
import { output, run, scratch, spawn } from '../support/command';

const SHOP = `%%fakedata seed=7, realistic=True
customers {500}
---------
row_id as id with key=True
name
email*
choice(['free', 'pro'], weights=[4, 1]) as plan
city with null=0.1

orders {0..8 per customers}
------
ref(customers.id) as customer_id
customer_id.email as contact
date_between(start_date='-2y') as placed
round(lognormal(4, 0.6), 2) as total`;
const TAG = '<img src=x onerror=window.hit=1>';
const CELLS = [
  SHOP,
  'orders.head(3)',
  `%%fakedata seed=1\nodd {2}\n--\n'${TAG}' as '${TAG}'`,
  'odd',
  '%%fakedata\nt\n--\npostalcode_',
];
const DARK =
  '#notebook-container, .output_area, .rendered_html { background: #111 !important; color: #eee !important }';

test('a magic cell shows its tables, and Tab and Shift-Tab help', async () => {
  const cells = CELLS.map((source) => ({
    cell_type: 'code',
    source,
    metadata: {},
    outputs: [],
    execution_count: null,
  }));
  const notebook = {
    nbformat: 4,
    nbformat_minor: 4,
    cells,
    metadata: { kernelspec: { name: 'fakermaker', display_name: 'fakermaker' } },
  };
  const [cwd, port, token] = [
    scratch({ 'a.ipynb': JSON.stringify(notebook) }),
    await freePort(),
    randomUUID(),
  ];
  output(run(['install-kernel', '--prefix', cwd]));
  const env = { ...process.env, HOME: cwd, JUPYTER_PATH: path.join(cwd, 'share', 'jupyter') };
  const server = start(
    'jupyter-notebook',
    [
      '--no-browser',
      '--allow-root',
      '--ip=127.0.0.1',
      `--port=${port}`,
      `--NotebookApp.token=${token}`,
    ],
    { cwd, env, stdio: 'ignore' },
  );
  onTestFinished(() => void server.kill());
  const browser = await chromium.launch({
    executablePath: output(spawn('which', ['chromium'])).trim(),
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1000, height: 1900 } });
  await vi.waitFor(() => page.goto(`http://127.0.0.1:${port}/notebooks/a.ipynb?token=${token}`), {
    timeout: 60_000,
    interval: 500,
  });
  await page.waitForFunction(
    () => window.Jupyter?.notebook?.kernel?.info_reply?.status === 'ok',
    null,
    {
      timeout: 60_000,
    },
  );
  await page.evaluate(() => Jupyter.notebook.execute_cell_range(0, 4));

  const cell = (index) => page.locator('.code_cell').nth(index);
  await cell(3).locator('.fakermaker table').waitFor({ timeout: 60_000 });
  expect(await cell(0).locator('.output').innerText()).toMatch(
    /customers 500 rows × 5 columns.*→ customers.*Replay with seed=7/s,
  );
  expect([
    await cell(0).locator('svg.diagram rect').count(),
    await cell(1).locator('tbody tr').count(),
  ]).toEqual([2, 3]);
  expect([
    await cell(3).locator('td').first().innerText(),
    await page.locator('.output img').count(),
    await page.evaluate(() => window.hit),
  ]).toEqual([TAG, 0, undefined]);

  await cell(4).locator('.CodeMirror').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.press('Tab');
  await page.locator('#complete option').first().waitFor();
  expect(await page.locator('#complete option').allInnerTexts()).toContain('postalcode_plus4');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Shift+Tab');
  await page.locator('#tooltip', { hasText: 'Example' }).waitFor();

  if (!process.env.SCREENSHOTS) return;
  await page.keyboard.press('Escape');
  await cell(0).screenshot({ path: path.join(process.env.SCREENSHOTS, 'notebook.png') });
  await page.addStyleTag({ content: DARK });
  await page.screenshot({ path: path.join(process.env.SCREENSHOTS, 'dark.png') });
});
