// The provider's options. No error here quotes the value of one.
import { checkFields, hostModule, isRecord, type FieldRules } from '@digestry/provider-shared';
import { DigestryError } from '@digestry/spi';

/** The options of `pkcs11Provider`. Give exactly one of `pin`, `pinEnv` and `pinFile`. */
export interface Pkcs11Options {
  /** The path of the vendor's PKCS#11 library. */
  library: string;
  /** The token's label. */
  token: string;
  /** The user's PIN. */
  pin?: string;
  /** The name of the environment variable that holds the PIN. */
  pinEnv?: string;
  /** The path of a file that holds the PIN. A line break at its end is ignored. */
  pinFile?: string;
  /**
   * Maps names of environment variables to labels of keys. Each variable is set to a placeholder, and the token computes
   * every HMAC whose key is that placeholder.
   */
  secrets?: Readonly<Record<string, string>>;
  /** The provider's name, which is `pkcs11` by default. Each token in one registry needs a name of its own. */
  name?: string;
}

const isFilled = (value: unknown): boolean => typeof value === 'string' && value !== '';
const TEXT: FieldRules[string] = [isFilled, 'a string that is not empty'];
const RULES: FieldRules = {
  library: TEXT,
  token: TEXT,
  pin: TEXT,
  pinEnv: TEXT,
  pinFile: TEXT,
  secrets: [
    (value) =>
      isRecord(value) &&
      Object.entries(value as object).every(([name, label]) => /^[^=\0]+$/.test(name) && isFilled(label)),
    'an object that maps names of variables to labels of keys',
  ],
  name: TEXT,
};

export const invalidOption = (problem: string): Error => new DigestryError('ERR_INVALID_ARGUMENT', problem);

function readPin({ pin, pinEnv, pinFile }: Pkcs11Options, directory: string): string | undefined {
  if (pinFile === undefined) return pinEnv === undefined ? pin : process.env[pinEnv];
  try {
    const path = hostModule('node:path')!.resolve(directory, pinFile);
    return hostModule('node:fs')!
      .readFileSync(path, 'utf8')
      .replace(/\r?\n$/, '');
  } catch (error) {
    throw invalidOption(`The pinFile cannot be read (${Object(error).code}).`);
  }
}

/** Validates the options, and returns the library's path and the PIN. Relative paths start from `directory`. */
export function resolveOptions(options: Pkcs11Options, directory: string): { path: string; pin: string } {
  checkFields(options, RULES, 'The options of pkcs11', 'ERR_INVALID_ARGUMENT');
  const { library, token, pinEnv, pinFile } = options;
  if (!library || !token || [options.pin, pinEnv, pinFile].filter(Boolean).length !== 1)
    throw invalidOption(
      'The options of pkcs11 need library, token, and exactly one of pin, pinEnv and pinFile.',
    );
  const pin = readPin(options, directory);
  // An empty PIN is not tried, because it would use up one of the token's few tries.
  if (!pin)
    throw invalidOption(`There is no PIN in the ${pinFile ? 'pinFile' : 'variable that pinEnv names'}.`);
  // A bare file name is left to the system's search for libraries.
  return {
    path: /[\\/]/.test(library) ? hostModule('node:path')!.resolve(directory, library) : library,
    pin,
  };
}
