import { throwIfAborted } from '@digestry/core/internal';
import type { ProgressOptions } from '@digestry/streams';
import { setTimeout } from 'node:timers/promises';
import type { Item } from '../files/batches';
import { digestsOf } from '../files/digest-file';
import { runTask } from './pool';
import { recipeFor, type Recipe } from './recipe';

const MILLISECONDS_BETWEEN_REPORTS = 100;

/** Has one thread hash the files that it can, and gives them their digests. False means that threads are of no use. */
export async function digestOnThread(
  items: readonly Item<unknown>[],
  { signal, onProgress }: ProgressOptions,
): Promise<boolean> {
  const recipes: Recipe[] = [];
  const placeOf = (recipe: Recipe): number =>
    recipes.includes(recipe) ? recipes.indexOf(recipe) : recipes.push(recipe) - 1;
  const portable = items.filter(({ job }) => job.routes.every(recipeFor));
  if (portable.length === 0) return true;
  const files = portable.map(({ job, path, size, slot }) => ({
    path: path!,
    size,
    wantsStamp: slot !== undefined,
    recipes: job.routes.map((route) => placeOf(recipeFor(route)!)),
  }));

  const progress = new Float64Array(new SharedArrayBuffer(8));
  const task = runTask({ recipes, files, progress }, signal);
  let answers;
  do {
    answers = await (onProgress ? Promise.race([task, tick()]) : task);
    throwIfAborted(signal);
    onProgress?.(progress[0], undefined);
  } while (answers === 'tick');

  answers?.forEach((answer, i) => {
    portable[i].digests = answer && digestsOf(portable[i].job.routes, answer.hexes);
    if (answer?.stamp) portable[i].slot?.witness(answer.stamp);
  });
  return answers !== undefined;
}

function tick(): Promise<'tick'> {
  return setTimeout(MILLISECONDS_BETWEEN_REPORTS, 'tick', { ref: false });
}
