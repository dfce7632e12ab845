// Turns each table of locale-data/ into a module, so that a user's bundler takes the tables along.
import fs from 'node:fs';
import path from 'node:path';

const SOURCE = 'locale-data';

/** Writes a topic's tables, and returns the code of an object with a loader for each. */
function writeTopic(folder, topic) {
  fs.mkdirSync(path.join(folder, topic), { recursive: true });

  const loaders = fs.readdirSync(path.join(SOURCE, topic)).map((file) => {
    const key = path.basename(file, '.tsv');
    const text = fs.readFileSync(path.join(SOURCE, topic, file), 'utf8');
    const code = `module.exports = ${JSON.stringify(text)};\n`;
    fs.writeFileSync(path.join(folder, topic, `${key}.js`), code);
    return `    '${key}': () => require('./${topic}/${key}.js'),\n`;
  });
  return `{\n${loaders.join('')}  }`;
}

export function bundleLocaleData(folder) {
  const topics = [];
  for (const entry of fs.readdirSync(SOURCE, { withFileTypes: true })) {
    const { name } = entry;
    if (entry.isDirectory()) topics.push(`  '${name}': ${writeTopic(folder, name)},\n`);
    // The files beside the topics name the tables' sources and licences.
    else fs.copyFileSync(path.join(SOURCE, name), path.join(folder, name));
  }
  fs.writeFileSync(path.join(folder, 'index.js'), `module.exports = {\n${topics.join('')}};\n`);
}
