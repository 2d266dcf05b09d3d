import { decode, MessageDigest } from 'digestry';
import go from './fixtures/go-state.json';
import { failsWith, hex, pattern, SHA256_ABC } from './samples';

const MESSAGE = pattern(1024);

/** Tests that the provider's engines exchange their saved state with Go's. */
export function describeSavedState(provider) {
  const open = (algorithm) => MessageDigest.getInstance(algorithm, provider.name);
  const isOffered = ({ algorithm }) => provider.services.some(({ name }) => name === algorithm);

  describe(`the state of ${provider.name} engines`, () => {
    it.each(go.midMessage.filter(isOffered))(
      "is Go's, both ways, for $algorithm after $stateAfterBytes bytes",
      ({ algorithm, stateAfterBytes, state, digest }) => {
        expect(hex(open(algorithm).update(MESSAGE, 0, stateAfterBytes).exportState())).toBe(state);
        const resumed = open(algorithm).update('to be replaced').importState(decode(state, 'hex'));
        expect(resumed.update(MESSAGE, stateAfterBytes).digest('hex')).toBe(digest);
      },
    );

    it.each(go.acrossFourGiB.filter(isOffered))(
      'crosses 4 GiB for $algorithm',
      ({ algorithm, state, stateAfterZeroBytes, digestAfterAppendingMessage }) => {
        const md = open(algorithm).importState(decode(state, 'hex'));
        expect(hex(md.exportState())).toBe(state);
        const later = md.update(MESSAGE).exportState();
        expect(BigInt(`0x${hex(later.slice(-8))}`)).toBe(BigInt(stateAfterZeroBytes + MESSAGE.length));
        expect(open(algorithm).importState(later).digest('hex')).toBe(digestAfterAppendingMessage);
      },
    );
  });
}

/** Tests a provider of SHA-224 and SHA-256 with states that it must not import. */
export function itRefusesBadStates(provider) {
  it(`${provider.name} refuses a bad state, and the running digest goes on`, () => {
    const open = (algorithm) => MessageDigest.getInstance(algorithm, provider.name);
    const good = open('SHA-256').exportState();
    const md = open('SHA-256').update('ab');
    for (const bad of [
      good.slice(1),
      Uint8Array.of(...good, 0),
      open('SHA-224').exportState(),
      good.slice().fill(255, -8),
      'text',
    ]) {
      expect(() => md.importState(bad)).toThrow(failsWith('ERR_INVALID_ARGUMENT'));
    }
    expect(md.update('c').digest('hex')).toBe(SHA256_ABC);
  });
}
