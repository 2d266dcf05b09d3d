import { quote } from '@digestry/provider-shared';
import {
  defineProvider,
  DigestryError,
  digestService,
  macService,
  type Provider,
  type Service,
} from '@digestry/spi';
import { TokenEngine } from './engine';
import { loadLibrary, type Pkcs11Js } from './library';
import { Operations } from './operations';
import { invalidOption, resolveOptions, type Pkcs11Options } from './options';
import { installPlaceholders, PLACEHOLDER_MESSAGE, type Secret } from './placeholders';
import { Token } from './token';

/** A provider of a PKCS#11 token's HMACs and digests. */
export interface Pkcs11Provider extends Provider, Disposable {
  /**
   * Returns the handle of the token's secret key that has this label, for `mac`, `macAsync` and `Mac`.
   *
   * @throws `ERR_INVALID_ARGUMENT` if no key or more than one has the label.
   */
  key(label: string): object;
  /** Closes this provider's sessions. Other users of the token, in this process too, are not affected. */
  close(): void;
}

/** Each digest's length and its mechanism, such as CKM_SHA256. The mechanism of its HMAC is the next number. */
const DIGESTS: Record<string, readonly [length: number, mechanism: number]> = {
  MD5: [16, 0x210],
  'RIPEMD-160': [20, 0x240],
  'SHA-1': [20, 0x220],
  'SHA-224': [28, 0x255],
  'SHA-256': [32, 0x250],
  'SHA-384': [48, 0x260],
  'SHA-512': [64, 0x270],
  'SHA-512/224': [28, 0x48],
  'SHA-512/256': [32, 0x4c],
  'SHA3-224': [28, 0x2b5],
  'SHA3-256': [32, 0x2b0],
  'SHA3-384': [48, 0x2c0],
  'SHA3-512': [64, 0x2d0],
};

/** A token is slow, and would slow every HMAC and PBKDF2 as their digest, so its digests rank below the built-ins. */
const DIGEST_PRIORITY = -1000;

class TokenKey {
  readonly label: string;
  readonly #operations: Operations;

  constructor(operations: Operations, label: string) {
    operations.checkKey(label);
    this.#operations = operations;
    this.label = label;
    Object.freeze(this);
  }

  static belongsTo(key: object, operations: Operations): key is TokenKey {
    return #operations in key && key.#operations === operations;
  }
}

function servicesFor(token: Token, operations: Operations): Service[] {
  const listed = operations.withRecovery(() => token.api.C_GetMechanismList(token.connect()));
  return Object.entries(DIGESTS).flatMap(([name, [length, mechanism]]) => {
    const digest = { length, mechanism };
    const hmacWith = ({ label }: TokenKey): typeof digest & { label: string } => ({
      length,
      mechanism: mechanism + 1,
      label,
    });
    const services = [
      digestService({
        name,
        priority: DIGEST_PRIORITY,
        create() {
          // Only an error from here lets a call fail over, and shows in `explain`.
          operations.withRecovery(() => token.connect());
          return new TokenEngine(operations, digest);
        },
        prepare: ({ output }) =>
          output === 'bytes'
            ? (message) =>
                operations.compute(digest, typeof message === 'string' ? Buffer.from(message) : message)
            : undefined,
        hashAsync: (message, call) => operations.computeAsync(digest, message, call?.signal),
      }),
      macService({
        name: `HMAC-${name}`,
        digestLength: length,
        acceptsKey: (key) => TokenKey.belongsTo(key, operations),
        create({ key }) {
          operations.withRecovery(() => token.connect());
          return new TokenEngine(operations, hmacWith(key));
        },
        macAsync: (message, { key, signal }) => operations.computeAsync(hmacWith(key), message, signal),
      }),
    ];
    return services.filter((_, i) => listed.includes(mechanism + i));
  });
}

function findSecret(operations: Operations, variable: string, label: string): Secret<TokenKey> {
  const [length, mechanism] = DIGESTS['SHA-256'];
  try {
    const key = new TokenKey(operations, label);
    return {
      variable,
      key,
      tag: operations.compute({ length, mechanism: mechanism + 1, label }, PLACEHOLDER_MESSAGE),
    };
  } catch (error) {
    if (!(error instanceof DigestryError)) throw error;
    throw new DigestryError(error.code, `The key for ${quote(variable)} cannot be used. ${error.message}`);
  }
}

function createKeyResolver(
  secrets: readonly Secret<TokenKey>[],
  services: readonly Service[],
): Provider['resolveKey'] {
  const secretFor = installPlaceholders(secrets);
  const warned = new Set<string>();
  return (bytes, { kind, name }) => {
    const secret = secretFor(bytes);
    if (!secret) return undefined;
    const variable = quote(secret.variable);
    if (kind === 'kdf') {
      if (!warned.has(variable))
        process.emitWarning(
          `The placeholder in ${variable} has reached ${name}. The token protects only HMACs, so this key is derived from the placeholder, and not from the secret.`,
          { code: 'DIGESTRY_SECRET' },
        );
      warned.add(variable);
      return undefined;
    }
    if (services.some((service) => service.name === name)) return secret.key;
    throw new DigestryError(
      'ERR_UNSUPPORTED',
      `The secret of ${variable} is in a token that cannot compute ${name}.`,
    );
  };
}

/** The providers that are open in this thread. Sessions belong to the process, so they would outlive a worker. */
const openTokens = new Set<Token>();
// The application's own listeners for 'exit' may still sign, so the tokens only give up their sessions.
const releaseSessions = (): void => openTokens.forEach((token) => token.releaseSessions());

export function createPkcs11Provider(
  pkcs11js: Pkcs11Js,
  options: Pkcs11Options,
  directory: string,
): Pkcs11Provider {
  const { path, pin } = resolveOptions(options, directory);
  const token = new Token(loadLibrary(pkcs11js, path), options.token, pin);
  const operations = new Operations(token);
  function close(): void {
    token.close();
    openTokens.delete(token);
    if (openTokens.size === 0) process.off('exit', releaseSessions);
  }
  function key(label: string): object {
    if (typeof label !== 'string') throw invalidOption("Give the key's label, as a string.");
    return new TokenKey(operations, label);
  }

  if (openTokens.size === 0) process.on('exit', releaseSessions);
  openTokens.add(token);
  try {
    const services = servicesFor(token, operations);
    const secrets = Object.entries(options.secrets ?? {}).map(([variable, label]) =>
      findSecret(operations, variable, label),
    );
    const resolveKey = secrets.length > 0 ? createKeyResolver(secrets, services) : undefined;
    const provider = defineProvider({ name: options.name ?? 'pkcs11', services, resolveKey, close });
    // A provider is frozen, so `key` is added to a copy. Copying the descriptors keeps it a valid provider.
    return Object.freeze(
      Object.defineProperties({ ...provider, key }, Object.getOwnPropertyDescriptors(provider)),
    );
  } catch (error) {
    close();
    throw error;
  }
}
