// Compares danfo's methods with those of real pandas. Each file of calls/ lists one family's calls:
//
//   method   such as 'DataFrame.add'. Every public method must have a call.
//   js       a function of a frame and of danfo
//   python   an expression of `df`, `pd` and `np` that gives the same answer
//   frames   the sample frames to try it on, if not all
//   differs  how danfo deliberately differs from the pandas method, which `python` makes up for
//   refuses  in place of `python`: the error that danfo gives, which names a way that works
import fs from 'node:fs';
import path from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { loadDanfo } from '../../../src/outputs/dataframes/load-danfo';
import { output, spawn } from '../../support/command';
import { plain, snapTo } from './plain';
import { SAMPLE_FRAMES } from './sample-frames';

const CALLS_FOLDER = path.join(import.meta.dirname, 'calls');
const danfo = loadDanfo();

const families = await Promise.all(
  fs.readdirSync(CALLS_FOLDER).map(async (file) => {
    const { CALLS } = await import(path.join(CALLS_FOLDER, file));
    return { family: path.basename(file, '.js'), calls: CALLS };
  }),
);

function askPandas(trials) {
  const frames = Object.entries(SAMPLE_FRAMES).map(([name, create]) => {
    const frame = create();
    return [name, { ...plain(frame), dtypes: frame.dtypes }];
  });
  const calls = trials.map(({ python = 'None', frame }) => ({ python, frame }));
  const input = JSON.stringify({ frames: Object.fromEntries(frames), calls });
  const script = path.join(import.meta.dirname, 'answer.py');
  return JSON.parse(output(spawn('/usr/bin/python3', [script], { input })));
}

/** danfo keeps a frame both by rows and by columns, and the two must agree. */
function expectWhole(frame) {
  const byColumn = frame.columns.map((name) => frame.column(name).values);
  const byRow = frame.columns.map((_, i) => frame.values.map((row) => row[i]));
  expect(plain(byColumn)).toEqual(plain(byRow));
  expect(frame.dtypes).toHaveLength(frame.columns.length);
}

describe.each(families)('$family', ({ calls }) => {
  const trials = calls
    .flatMap((call) =>
      (call.frames ?? Object.keys(SAMPLE_FRAMES)).map((frame) => ({ ...call, frame })),
    )
    .map((trial, number) => ({ ...trial, number }));
  let answers;
  beforeAll(() => {
    answers = askPandas(trials);
  });

  test.each(trials)('$method on $frame: $python', async ({ js, frame, refuses, number }) => {
    const df = SAMPLE_FRAMES[frame]();
    if (refuses) {
      await expect(async () => js(df, danfo)).rejects.toThrow(refuses);
      return;
    }

    const { value: expected, error } = answers[number];
    expect(error).toBeUndefined();
    const result = await js(df, danfo);
    expect(snapTo(expected, plain(result))).toEqual(expected);
    if (result?.$isSeries === false) expectWhole(result);
    // A call on the frame itself returns it. Any other leaves it as it was.
    if (result !== df) expect(plain(df)).toEqual(plain(SAMPLE_FRAMES[frame]()));
  });
});

/** The members of an object and of its classes, but for those that danfo marks as its own with a $. */
function membersOf(object) {
  const names = [];
  let prototype = Object.getPrototypeOf(object);
  for (; prototype !== Object.prototype; prototype = Object.getPrototypeOf(prototype)) {
    names.push(...Object.getOwnPropertyNames(prototype));
  }
  return names.filter((name) => name !== 'constructor' && !name.startsWith('$'));
}

/** danfo's types declare these as private. */
const PRIVATE = 'cumOps boolOps loadArrayIntoNdframe loadObjectIntoNdframe keyToValue processData';
/** pandas draws and prints in other ways, so these have tests of their own. */
const SHOWING = 'plot print toString';
const UNCOMPARED = `${PRIVATE} ${SHOWING}`.split(' ');

test('every public method has a call', () => {
  const df = SAMPLE_FRAMES.dense();
  const objects = {
    DataFrame: df,
    Series: df.column('id'),
    Groupby: df.groupby('rank'),
    Str: df.column('area').str,
    TimeSeries: df.column('day').dt,
  };
  const called = new Set(families.flatMap(({ calls }) => calls.map(({ method }) => method)));
  const uncalled = Object.entries(objects).flatMap(([kind, object]) =>
    membersOf(object)
      .filter((name) => !UNCOMPARED.includes(name))
      .map((name) => `${kind}.${name}`)
      .filter((method) => !called.has(method)),
  );
  expect(uncalled).toEqual([]);
});
