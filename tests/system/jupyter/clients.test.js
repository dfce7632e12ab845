import path from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { output, run, scratch, spawn } from '../../support/command';

let options;
beforeAll(() => {
  const folder = scratch();
  output(run(['install-kernel', '--prefix', folder]));
  const env = { JUPYTER_PATH: path.join(folder, 'share', 'jupyter'), HOME: folder };
  options = { cwd: folder, env, timeout: 120_000 };
});

test("the kernel passes Jupyter's checks, and keeps its variables through interrupts", () => {
  const script = path.join(import.meta.dirname, 'conformance.py');
  const { status, stderr } = spawn('/usr/bin/python3', [script], options);
  expect(status, stderr).toBe(0);
});

test('jupyter console runs code and answers habits', () => {
  const input = ['import fakermaker', '%load_ext fakermaker', '%time 6 * 7', 'len([])', ''];
  const args = ['console', '--kernel', 'fakermaker', '--simple-prompt', '--no-confirm-exit'];
  const { stdout, stderr } = spawn('jupyter', args, { ...options, input: input.join('\n') });
  expect(stdout).toContain('Wall time');
  expect(stdout).toContain('Out[3]: 42');
  expect(stdout + stderr).toContain('df.shape[0]');
});
