// The kernel type-checks each cell, so a call that works must also compile.
import path from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from '../../support/command';

test('everyday calls compile against the built declarations', () => {
  const program = ts.createProgram([path.join(import.meta.dirname, 'everyday-calls.cts')], {
    module: ts.ModuleKind.Node16,
    target: ts.ScriptTarget.ES2022,
    strict: true,
    skipLibCheck: true,
    types: [],
    // tests/ has a package.json of its own, so the package cannot be imported by its name here.
    paths: { 'fakermaker/danfo': [path.join(ROOT, 'dist', 'danfo.d.ts')] },
  });
  const messages = ts
    .getPreEmitDiagnostics(program)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  expect(messages).toEqual([]);
});
