// The panel that shows what `registry.explain` says of a name, and hashes the text with the provider that is chosen.
import { hashFunction, registry } from 'digestry';
import 'digestry/kdf';
import { formatSize, fromTemplate } from './cards.js';
import { Hasher } from './hasher.js';

const hasher = new Hasher();
const byId = (id) => document.getElementById(id);

function isDigest(algorithm) {
  try {
    return Boolean(hashFunction(algorithm));
  } catch {
    return false;
  }
}

function measure(algorithm, provider, row) {
  const job = { blob: new Blob([byId('text').value]), algorithms: [algorithm], provider };
  hasher.start([job], ({ bytes, results: [result] = [], error }) => {
    if (bytes !== undefined) return;
    row.querySelector('.output').textContent = error ?? result.hex;
    row.querySelector('.speed').textContent = error ? '' : `${formatSize(result.speed)}/s`;
  });
}

export function showExplanation() {
  hasher.stop();
  const name = byId('lookup').value.trim();
  let explanation;
  try {
    explanation = registry.explain(name);
  } catch (error) {
    byId('meaning').textContent = name === '' ? '' : error.message;
    return byId('candidates').replaceChildren();
  }
  const { algorithm, chosen, candidates, parts = [] } = explanation;
  const canMeasure = isDigest(algorithm);
  const builtOn = parts.map((part) => ` Its ${part.algorithm} comes from ${part.chosen}.`).join('');
  const invitation = canMeasure ? ' Choose a provider to hash your text with it.' : '';
  byId('meaning').textContent = `This is ${algorithm}.${builtOn}${invitation}`;
  const rows = candidates.map(({ provider, priority, reason }) => {
    const state = reason ?? (provider === chosen ? 'It is chosen.' : 'It is a fallback.');
    const row = fromTemplate('candidate', { provider, state: `Priority ${priority}. ${state}` });
    const input = Object.assign(row.querySelector('input'), {
      disabled: !canMeasure || reason !== undefined,
      checked: provider === chosen,
      onchange: () => measure(algorithm, provider, row),
    });
    if (input.checked && canMeasure) input.onchange();
    return row;
  });
  byId('candidates').replaceChildren(...rows);
}
