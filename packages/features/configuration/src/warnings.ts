// Emits process warnings, as when a denied algorithm is used. The thrown error alone is not enough, because a library
// might catch it and hide it from the user.

/**
 * Returns a function that emits `message` as a warning with this code. Later calls with the same `key` do nothing.
 */
export function createWarner(code: string): (key: string, message: string) => void {
  const reported = new Set<string>();
  // Node delivers a warning on the next tick, which never comes if the program calls `process.exit` first. This set
  // holds the warnings that Node has not yet delivered, so that an exit listener can deliver them.
  const undelivered = new Set<Error>();
  const deliverNow = (): void => undelivered.forEach((warning) => process.emit('warning', warning));

  return (key, message) => {
    if (reported.has(key)) return;
    reported.add(key);
    const warning = Object.assign(new Error(message), { name: 'Warning', code });
    if (undelivered.size === 0) process.once('exit', deliverNow);
    undelivered.add(warning);
    process.nextTick(() => {
      undelivered.delete(warning);
      if (undelivered.size === 0) process.off('exit', deliverNow);
    });
    process.emitWarning(warning);
  };
}
