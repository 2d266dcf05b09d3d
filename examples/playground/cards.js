// Renders the result card for one input. User input is always inserted as text, never as HTML.
import { Digest, registry } from 'digestry';
import { judge } from './expected.js';

const RATINGS = new Map(registry.algorithms().map(({ name, status }) => [name, status]));
const SKIP_REASONS = {
  unavailable: 'is unavailable here',
  'async-only': 'cannot stream',
  policy: 'is not allowed',
  capability: 'lacks a capability',
};

export function fromTemplate(id, texts) {
  const element = document.getElementById(id).content.firstElementChild.cloneNode(true);
  for (const [name, text] of Object.entries(texts)) element.querySelector(`.${name}`).textContent = text;
  return element;
}

export function formatSize(bytes) {
  const power = Math.min(3, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${Number((bytes / 1000 ** power).toPrecision(3))} ${['B', 'kB', 'MB', 'GB'][power]}`;
}

function explainSelection({ chosen, candidates }) {
  const before = candidates.slice(
    0,
    candidates.findIndex(({ provider }) => provider === chosen),
  );
  if (before.length > 0)
    return before.map(({ provider, skipped }) => `${provider} ${SKIP_REASONS[skipped]}`).join(', ');
  return candidates.length > 1 ? 'it has the highest priority' : 'no other offers it';
}

async function copy(button, code) {
  try {
    await navigator.clipboard.writeText(code.textContent);
    button.textContent = 'Copied';
  } catch {
    // The browser has refused, so select the digest for the user to copy.
    getSelection().selectAllChildren(code);
    button.textContent = 'Selected';
  }
}

function renderRow(result) {
  const { algorithm, hex, chosen, speed, isSampled } = result;
  const rating = RATINGS.get(algorithm) ?? 'unrated';
  const element = fromTemplate('row', {
    algorithm,
    rating: rating === 'non-cryptographic' ? 'detects accidents, not attackers' : rating,
    hex,
    provider: chosen,
    why: explainSelection(result),
    speed: `${formatSize(speed)}/s${isSampled ? ' on a sample' : ''}`,
  });
  element.querySelector('.rating').dataset.rating = rating;
  const button = element.querySelector('.copy');
  button.ariaLabel = `Copy ${algorithm}`;
  button.onclick = () => copy(button, element.querySelector('.hex'));
  button.onblur = () => (button.textContent = 'Copy');
  return { digest: Digest.from(algorithm, hex), element };
}

/** One input, and the digests that have been computed of it so far. */
export class Card {
  /** The algorithms to show, and what the input is expected to hash to. */
  algorithms = [];
  expectations;
  /** Why the work has stopped, if it has. */
  problem;
  bytesHashed = 0;
  #rows = new Map();

  /** `onRemove` is given for a file. */
  constructor(blob, onRemove) {
    this.blob = blob;
    this.element = fromTemplate('card', { name: blob.name ?? 'Your text', size: formatSize(blob.size) });
    const button = this.element.querySelector('.remove');
    Object.assign(button, { hidden: !onRemove, onclick: onRemove, ariaLabel: `Remove ${blob.name}` });
  }

  get missingAlgorithms() {
    return this.algorithms.filter((name) => !this.#rows.has(name));
  }

  get isPending() {
    return !this.problem && this.missingAlgorithms.length > 0;
  }

  addResults(results) {
    for (const result of results) this.#rows.set(result.algorithm, renderRow(result));
  }

  /** Shows the card's state, and returns its verdict if it has one. */
  render() {
    const rows = this.algorithms.flatMap((name) => this.#rows.get(name) ?? []);
    const isComplete = this.missingAlgorithms.length === 0;
    const verdict =
      isComplete &&
      this.expectations &&
      judge(
        this.expectations,
        rows.map(({ digest }) => digest),
      );
    const part = (selector) => this.element.querySelector(selector);
    for (const { digest, element } of rows)
      element.classList.toggle('matching', Boolean(verdict && verdict.matches.includes(digest)));
    part('ul').replaceChildren(...rows.map(({ element }) => element));
    part('.note').textContent = this.problem ?? (this.algorithms.length === 0 ? 'Choose an algorithm.' : '');
    showVerdict(part('.verdict'), verdict ? verdict.text : '');
    return verdict;
  }
}

export function showVerdict(element, text) {
  element.textContent = text;
  element.dataset.mark = text[0] ?? '';
}
