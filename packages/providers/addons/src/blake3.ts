import {
  digestService,
  kdfService,
  macService,
  UnavailableError,
  type Provider,
  type Service,
} from '@digestry/spi';
import { BufferedEngine, type NativeHasher } from './buffered-engine';

/** The part of `@napi-rs/blake-hash` that this provider uses. */
export interface BlakeAddon {
  blake3(message: Uint8Array | string): Uint8Array;
  readonly Blake3Hasher: {
    new (): NativeHasher;
    newKeyed(key: Uint8Array): NativeHasher;
    deriveKey(context: string, secret: Uint8Array): Uint8Array;
  };
}

const LENGTH = 32;

/** One call into the addon takes as long as WebAssembly needs for a message of about this length. */
const MIN_LENGTH_FOR_CALL = 1024;

/** Returns a service of `provider`, or `undefined` if it does not work here, as when WebAssembly is forbidden. */
function workingService(provider: Provider, name: string): Service | undefined {
  const service = provider.services.find((one) => one.name === name);
  try {
    return service?.create?.({ outputLength: LENGTH, key: new Uint8Array(32), parameters: {} }) && service;
  } catch (error) {
    if (error instanceof UnavailableError) return undefined;
    throw error;
  }
}

function decodeContext(context: Uint8Array): string {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(context);
  } catch {
    throw new UnavailableError('The addon takes only a context that is valid UTF-8.');
  }
}

export function blake3Services(getAddon: () => BlakeAddon, shortMessageProvider: Provider): Service[] {
  const shortServices = new Map<string, Service | undefined>();

  /** Hashes a whole message with the other provider. Returns `undefined` if that is unavailable. */
  function hashShort(name: string, message: Uint8Array, key?: Uint8Array): Uint8Array | undefined {
    const engine = shortService(name)?.create!({ outputLength: LENGTH, key, parameters: {} });
    engine?.engineUpdate(message);
    return engine?.engineDigest();
  }

  function shortService(name: string): Service | undefined {
    if (!shortServices.has(name)) shortServices.set(name, workingService(shortMessageProvider, name));
    return shortServices.get(name);
  }

  const prepare: NonNullable<Service['prepare']> = (request) => {
    const { blake3 } = getAddon();
    if (request.output !== 'bytes') return undefined;
    const short = shortService('BLAKE3')?.prepare?.(request) ?? blake3;
    return (message) => (message.length < MIN_LENGTH_FOR_CALL ? short(message) : blake3(message));
  };

  let hashWhole: ((message: Uint8Array) => Uint8Array) | undefined;

  return [
    digestService({
      name: 'BLAKE3',
      prepare,
      create() {
        const { Blake3Hasher } = getAddon();
        hashWhole ??= prepare({ output: 'bytes', outputLength: LENGTH, parameters: {} }) as typeof hashWhole;
        return new BufferedEngine(() => new Blake3Hasher(), hashWhole!);
      },
    }),
    macService({
      name: 'Keyed-BLAKE3',
      digestLength: LENGTH,
      status: 'recommended',
      givesWay: true,
      create({ key }) {
        const { Blake3Hasher } = getAddon();
        return new BufferedEngine(
          () => Blake3Hasher.newKeyed(key),
          (message) => hashShort('Keyed-BLAKE3', message, key),
        );
      },
    }),
    kdfService({
      name: 'BLAKE3-KDF',
      status: 'recommended',
      parameters: ['context'],
      deriveKey(secret, { context, length }) {
        const { Blake3Hasher } = getAddon();
        if (length > LENGTH) throw new UnavailableError(`The addon gives at most ${LENGTH} bytes.`);
        // A shorter output of BLAKE3 is the start of a longer one.
        return Blake3Hasher.deriveKey(decodeContext(context as Uint8Array), secret).subarray(0, length);
      },
    }),
  ];
}
