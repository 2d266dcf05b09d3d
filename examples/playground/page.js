// Handles the playground's controls, and sends the inputs to a worker to be hashed.
import { registry } from 'digestry';
import { Card, fromTemplate, showVerdict } from './cards.js';
import { expectationsFor, readExpected } from './expected.js';
import { showExplanation } from './explain.js';
import { Hasher } from './hasher.js';

const DEFAULT_ALGORITHMS = ['MD5', 'SHA-256', 'BLAKE3'];
const ALWAYS_VISIBLE = [...DEFAULT_ALGORITHMS, 'SHA-1', 'SHA-512', 'SHA3-256', 'BLAKE2b-512'];

const byId = (id) => document.getElementById(id);
const hasher = new Hasher();
let cards = [];
/** The cards that the worker was last given, each with the algorithms that it was asked for. */
let jobs = [];
let expected = { expectations: [] };

function summarize(verdicts) {
  if (verdicts.length === 1) return verdicts[0].text;
  const count = verdicts.filter(({ matches }) => matches.length > 0).length;
  return `${count === verdicts.length ? '✓' : '✗'} ${count} of ${verdicts.length} files match`;
}

function render() {
  const verdicts = cards.map((card) => card.render());
  const isBusy = cards.some(({ isPending }) => isPending);
  const problem = cards.find((card) => card.problem)?.problem;
  const verdict = verdicts.every(Boolean) ? summarize(verdicts) : undefined;
  showVerdict(byId('status'), isBusy ? 'Hashing…' : (problem ?? verdict ?? expected.problem ?? ''));
  byId('problem').textContent = expected.problem ?? '';
  byId('progress').hidden = !isBusy;
  // One button does both jobs, so that it keeps the keyboard's focus.
  Object.assign(byId('action'), {
    hidden: !isBusy && !problem,
    textContent: isBusy ? 'Cancel' : 'Start again',
  });
}

function showProgress() {
  const sum = (bytesOf) => jobs.reduce((total, { card }) => total + bytesOf(card), 0);
  Object.assign(byId('progress'), {
    max: sum(({ blob }) => blob.size) || 1,
    value: sum((card) => card.bytesHashed),
  });
}

function onMessage({ index, bytes, results = [], error }) {
  const { card } = jobs[index];
  card.bytesHashed = bytes ?? card.blob.size;
  showProgress();
  if (bytes !== undefined) return;
  card.addResults(results);
  card.problem = error;
  render();
}

/** Works out which digests each card needs, and computes those that it lacks. */
function update() {
  const ticked = [...document.querySelectorAll('.chip input:checked')].map(({ value }) => value);
  const names = cards.map(({ blob }) => blob.name);
  const isUnderWay = (card) =>
    jobs.some(
      (job) => job.card === card && card.missingAlgorithms.every((name) => job.algorithms.includes(name)),
    );
  const wasStopped = cards.some(({ problem }) => problem) || jobs.some(({ card }) => !cards.includes(card));
  for (const card of cards) {
    card.expectations =
      expected.expectations.length > 0 ? expectationsFor(card.blob.name, names, expected) : undefined;
    card.algorithms = [
      ...new Set([...(card.expectations ?? []).map(({ algorithm }) => algorithm), ...ticked]),
    ];
    card.problem = undefined;
  }
  const pending = cards.filter(({ isPending }) => isPending);
  if (wasStopped || !pending.every(isUnderWay)) {
    jobs = pending.map((card) => ({
      card: Object.assign(card, { bytesHashed: 0 }),
      algorithms: card.missingAlgorithms,
    }));
    hasher.start(
      jobs.map(({ card, algorithms }) => ({ blob: card.blob, algorithms })),
      onMessage,
    );
    showProgress();
  }
  render();
}

function cancel() {
  hasher.stop();
  for (const card of cards) if (card.isPending) card.problem = 'Cancelled.';
  render();
}

/** Shows these cards, or one for the text if there are none. */
function setCards(some) {
  cards = some.length > 0 ? some : [new Card(new Blob([byId('text').value]))];
  byId('cards').replaceChildren(...cards.map(({ element }) => element));
  update();
}

function cardForFile(file) {
  const card = new Card(file, () => {
    setCards(cards.filter((other) => other !== card));
    byId('files').focus();
  });
  return card;
}

async function readExpectedField() {
  const { value } = byId('expected');
  const read = await readExpected(value);
  if (value !== byId('expected').value) return;
  expected = read;
  update();
}

for (const { name } of registry.algorithms()) {
  const chip = fromTemplate('chip', { name });
  Object.assign(chip.querySelector('input'), {
    value: name,
    checked: DEFAULT_ALGORITHMS.includes(name),
    onchange: update,
  });
  byId(ALWAYS_VISIBLE.includes(name) ? 'usual' : 'others').append(chip);
}

byId('text').oninput = () => {
  setCards([]);
  showExplanation();
};
byId('files').onchange = ({ target }) => {
  setCards([...target.files].map(cardForFile));
  // Clear the input, so that selecting the same file again still fires a change event.
  target.value = '';
};
byId('expected').oninput = readExpectedField;
byId('lookup').oninput = showExplanation;
byId('action').onclick = () => (cards.some(({ isPending }) => isPending) ? cancel() : update());
document.ondragover = (event) => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
};
document.ondragleave = () => document.body.classList.remove('dropping');
document.ondrop = (event) => {
  document.body.classList.remove('dropping');
  if (event.dataTransfer.files.length === 0) return;
  event.preventDefault();
  setCards([...event.dataTransfer.files].map(cardForFile));
};

// After Back, the browser restores the fields without an input event, and may do so just after this event.
onpageshow = () =>
  setTimeout(() => {
    setCards(cards.filter(({ blob }) => blob instanceof File));
    showExplanation();
    void readExpectedField();
  });
