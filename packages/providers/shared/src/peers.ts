import { hostModule } from '@digestry/base';
import { UnavailableError } from '@digestry/spi';

/**
 * Loads an optional peer dependency from the folder of the module `from`. It uses `createRequire`, which bundlers leave
 * alone, because they cannot bundle a native addon.
 *
 * @throws `UnavailableError`, with the command that installs the dependency.
 */
export function requirePeer<Peer>(name: string, from: string): Peer {
  try {
    return hostModule('node:module')!.createRequire(from)(name);
  } catch (cause) {
    throw new UnavailableError(`${name} cannot be loaded. Run: npm install ${name}`, {
      cause,
      permanent: true,
    });
  }
}
