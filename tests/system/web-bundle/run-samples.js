// Runs samples of templates. The same code runs in Node and in a browser, and their results are compared.

const OPTIONS = { seed: 7, now: '2025-03-04T05:06:07Z' };
const PLANS = [
  { name: 'Gründer', price: 9.5, since: new Date(86_400_000), key: new Uint8Array([0, 255]) },
  { name: '会社', price: 20, since: new Date(0), key: new Uint8Array([7]) },
];

/** Keeps what JSON would lose: which values are bigints, dates and bytes. */
function withTypes(key, json) {
  const value = this[key];
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (value instanceof Date) return { date: json };
  return value instanceof Uint8Array ? { bytes: [...value] } : json;
}

const twice = (_, faker) => faker.number.int(1000) * 2;

/** The ways to use a sample's text, by name. */
const USES = {
  records: ({ dataset }, text, options) => dataset(text, options).records(),
  tables: ({ dataset }, text, options) => dataset(text, options).tables,
  factory: ({ dataset }, text, options) => dataset(text, options).factory('t').buildList(30),
  generators: ({ dataset }, text, options) =>
    dataset(text, { ...options, generators: { twice } }).records(),
  inline: ({ dataset }, _, options) =>
    dataset(options)`
      plans from ${PLANS}

      t {9}
      --
      ref(plans.name) as plan
      ref(plans.since) as since
      ref(plans.key) as key`.records(),
  convert: ({ dataset }, text, options) =>
    ['template', 'sql', 'zod', 'pydantic'].map((target) => dataset(text, options).convert(target)),
  parseDdl: ({ parseDdl }, text) => parseDdl(text),
  fakedata: ({ fakedata }, text) => fakedata(text),
  frames: ({ dataset }, text) => dataset(text).frames(),
  write: ({ dataset }, text) => dataset(text).write('out'),
  load: ({ dataset }, text) => dataset(text).load('sqlite:out.db'),
  open: ({ open }, text) => open(text),
};

async function runSample(library, { text, options, use = 'records' }) {
  const warnings = [];
  try {
    const onWarning = (warning) => warnings.push(warning);
    const result = await USES[use](library, text, { ...OPTIONS, ...options, onWarning });
    return { json: JSON.stringify(result, withTypes), warnings };
  } catch (error) {
    if (!(error instanceof library.FakerMakerError)) return { crash: error.stack };
    return { code: error.code, message: error.message };
  }
}

export async function runSamples(library, samples) {
  const results = [];
  for (const sample of samples) results.push(await runSample(library, sample));
  return results;
}
