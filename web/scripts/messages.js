// Takes the messages that the page names from the Fluent catalogues, and writes src/words/messages.json.
// The keys of that file are the type of a message's id, so tsc refuses an id that no catalogue has.

import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { parse } from '@fluent/syntax';

const SOURCE = join(import.meta.dirname, '../src');
const CATALOGUES = join(import.meta.dirname, '../../crates/fmea-locale/messages');
const OWN_FILE = 'workbench.ftl';
const LANGUAGES = ['en', 'ru', 'uk'];

/** The text with `{name}` for each variable, or nothing if it needs more of Fluent than that. */
function templateOf(pattern) {
  const parts = (pattern?.elements ?? []).map(({ type, value, expression }) => {
    if (type === 'TextElement') return value;
    return expression.type === 'VariableReference' ? `{${expression.id.name}}` : undefined;
  });
  return parts.length && !parts.includes(undefined) ? parts.join('') : undefined;
}

function capitalised(text) {
  return text && text[0].toUpperCase() + text.slice(1);
}

/** By id. The names that the page shares with the terminal stand alone there, and so get a capital. */
function readCatalogue(language) {
  const messages = new Map();
  for (const file of readdirSync(join(CATALOGUES, language))) {
    const isOwn = file === OWN_FILE;
    for (const entry of parse(readFileSync(join(CATALOGUES, language, file), 'utf8'), {}).body) {
      if (entry.type === 'Junk') throw new Error(`${language}/${file} cannot be read at: ${entry.content}`);
      if (entry.type !== 'Message') continue;
      const id = entry.id.name;
      if (messages.has(id)) throw new Error(`${language}/${file}: ${id} is defined twice.`);
      const text = templateOf(entry.value);
      if (isOwn && !text) throw new Error(`${language}/${file}: ${id} may have only text and variables.`);
      messages.set(id, { isOwn, text: isOwn ? text : capitalised(text) });
    }
  }
  return messages;
}

/** Every string in the page's code that could be an id. */
function namesInCode() {
  const paths = readdirSync(SOURCE, { recursive: true }).filter((path) => /(?<!\.test)\.tsx?$/.test(path));
  const code = paths.map((path) => readFileSync(join(SOURCE, path), 'utf8')).join('\n');
  return new Set(code.match(/(?<=')[a-z][a-z0-9-]*(?=')/g));
}

function variablesOf(text) {
  return String(text.match(/\{\w+\}/g)?.sort());
}

const catalogues = Object.fromEntries(LANGUAGES.map((language) => [language, readCatalogue(language)]));
const named = namesInCode();

for (const language of LANGUAGES) {
  for (const [id, { isOwn }] of catalogues[language]) {
    if (isOwn && !named.has(id)) throw new Error(`${language}/${OWN_FILE}: the page does not use ${id}.`);
  }
}

const messages = {};
for (const id of [...named].sort()) {
  const english = catalogues.en.get(id)?.text;
  if (!english) continue;
  messages[id] = {};
  for (const language of LANGUAGES) {
    const text = catalogues[language].get(id)?.text;
    if (!text) throw new Error(`The catalogue ${language} lacks ${id} as plain text.`);
    if (variablesOf(text) !== variablesOf(english))
      throw new Error(`${id} has other variables in ${language} than in en.`);
    messages[id][language] = text;
  }
}
writeFileSync(join(SOURCE, 'words/messages.json'), JSON.stringify(messages, null, 2));
