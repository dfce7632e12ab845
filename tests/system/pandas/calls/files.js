// Export and import. What is written must come back as the frame that pandas holds.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

async function throughFile(name, write, read) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'frame-'));
  try {
    const filePath = path.join(folder, name);
    write({ filePath });
    return await read(filePath);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

const FORMATS = [
  { name: 't.csv', to: 'toCSV', read: 'readCSV', seriesOptions: { header: true } },
  { name: 't.json', to: 'toJSON', read: 'readJSON', frameOptions: { format: 'row' } },
  { name: 't.xlsx', to: 'toExcel', read: 'readExcel' },
];

export const CALLS = FORMATS.flatMap(({ name, to, read, frameOptions, seriesOptions }) => [
  {
    method: `DataFrame.${to}`,
    js: (df, danfo) =>
      throughFile(name, (file) => df.copy()[to]({ ...file, ...frameOptions }), danfo[read]),
    python: 'df.reset_index(drop=True)',
    differs: 'The labels are written only with index: true.',
  },
  {
    method: `Series.${to}`,
    js: (df, danfo) =>
      throughFile(name, (file) => df.money[to]({ ...file, ...seriesOptions }), danfo[read]),
    python: "df[['money']].reset_index(drop=True)",
    differs: seriesOptions && 'A Series is one line of CSV, unless header or index is true.',
  },
  ...[to, read].map((method) => ({
    method,
    js: (df, danfo) =>
      throughFile(name, (file) => danfo[to](df, { ...file, index: true }), danfo[read]),
    python: 'df.reset_index()',
    frames: ['dense', 'sparse', 'single', 'derived'],
  })),
]);
