// Keeps the values of a provider's options, which may include a PIN, out of messages that the provider wrote.

/** A shorter value is no secret, and would be found by chance in many messages. */
const MIN_HIDDEN_LENGTH = 3;

function valuesByPath(value: unknown, path: string): [string, string][] {
  if (typeof value === 'string' || typeof value === 'number') return [[path, String(value)]];
  return Object.entries(Object(value)).flatMap(([name, inner]) => valuesByPath(inner, `${path}.${name}`));
}

/** Returns a function that replaces each value of these options in a text with its path, such as `<options.pin>`. */
export function hideOptions(optionsList: readonly (object | undefined)[]): (text: string) => string {
  const pathByValue = new Map(
    optionsList
      .flatMap((options) => valuesByPath(options, 'options'))
      .filter(([, value]) => value.length >= MIN_HIDDEN_LENGTH)
      // A message may quote a value as JSON does, with escapes.
      .flatMap(([path, value]) =>
        [value, JSON.stringify(value).slice(1, -1)].map((one) => [one, path] as const),
      ),
  );
  const alternatives = [...pathByValue.keys()]
    .sort((a, b) => b.length - a.length)
    .map((value) => value.replace(/[^\w]/g, '\\$&'));
  if (alternatives.length === 0) return (text) => text;
  const pattern = new RegExp(`(?<![a-zA-Z\\d])(?:${alternatives.join('|')})(?![a-zA-Z\\d])`, 'g');
  return (text) => text.replace(pattern, (value) => `<${pathByValue.get(value)}>`);
}
