import { registry } from 'digestry';
import { Card, fromTemplate } from './cards.js';

const FIRST_CHOICE = ['MD5', 'SHA-256', 'BLAKE3'];
const SHOWN_AT_ONCE = [...FIRST_CHOICE, 'SHA-1', 'SHA-512', 'SHA3-256', 'BLAKE2b-512'];

const byId = (id) => document.getElementById(id);
let files = [];
let cards = [];
let worker;

/** Takes a bare digest, `sha256:…`, `sha256-…`, or a whole line of a checksum list. */
function compare() {
  const text = byId('expected').value.trim();
  const words = text.split(/\s+/);
  const readings = text === '' ? [] : [text, words[0], words.at(-1), text.replace(/^\w+[:-]/, '')];
  for (const card of cards) card.compare(readings);
}

function cancel() {
  const pending = cards.filter((card) => card.isPending);
  if (pending.length === 0) return;
  worker.onmessage = null;
  worker.terminate();
  worker = undefined;
  for (const card of pending) card.finish([], 'Cancelled.');
  byId('cancel').disabled = true;
}

function onMessage({ data: { index, bytes, digests = [], error } }) {
  if (bytes !== undefined) return cards[index].showProgress(bytes);
  cards[index].finish(digests, error ?? (digests.length === 0 ? 'Choose an algorithm.' : ''));
  byId('cancel').disabled = !cards.some((card) => card.isPending);
  compare();
}

function start() {
  cancel();
  const blobs = files.length > 0 ? files : [new Blob([byId('text').value])];
  const algorithms = [...document.querySelectorAll('.chip input:checked')].map(({ value }) => value);
  cards = blobs.map(({ name = 'Your text', size }) => new Card(name, size));
  byId('cards').replaceChildren(...cards.map(({ element }) => element));
  byId('cancel').disabled = false;
  worker ??= Object.assign(new Worker('dist/worker.js', { type: 'module' }), { onmessage: onMessage });
  worker.postMessage({ blobs, algorithms });
}

function use(chosen) {
  files = [...chosen];
  start();
}

for (const { name } of registry.algorithms()) {
  const chip = fromTemplate('chip', { name });
  Object.assign(chip.querySelector('input'), {
    value: name,
    checked: FIRST_CHOICE.includes(name),
    onchange: start,
  });
  byId(SHOWN_AT_ONCE.includes(name) ? 'usual' : 'others').append(chip);
}

byId('text').oninput = () => use([]);
byId('files').onchange = ({ target }) => {
  use(target.files);
  // Choosing the same file again must count as a change.
  target.value = '';
};
byId('expected').oninput = compare;
byId('cancel').onclick = cancel;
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
  use(event.dataTransfer.files);
};
start();
