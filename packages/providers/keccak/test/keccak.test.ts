import { hash, mac } from 'digestry';
import { keccakProvider } from 'digestry/providers/keccak';
import { describeBuiltIn, expectOfEachProvider } from 'test-support/providers';
import { fromHex, pattern } from 'test-support/samples';
import { casesOf, describeWithVectors } from 'test-support/vectors';

describeBuiltIn(keccakProvider);

describeWithVectors('every provider', () => {
  it("gives NIST's samples of cSHAKE and KMAC", () => {
    for (const { algorithm, key, message, customization, length, output } of casesOf(
      'keccak/nist-sp800-185-cshake-kmac.json',
    )) {
      if (algorithm.includes('XOF')) continue;
      expectOfEachProvider(algorithm, output, (provider) => {
        const options = { provider, outputLength: length, parameters: { customization } };
        return String(
          key
            ? mac(algorithm, fromHex(key), fromHex(message), options)
            : hash(algorithm, fromHex(message), options),
        );
      });
    }
  });

  it('gives the values of RFC 9861', () => {
    const bytesOf = (given) => given && (given.ptn === undefined ? fromHex(given.hex) : pattern(given.ptn));
    for (const { algorithm, message, customization, domain, length, output } of casesOf(
      'keccak/rfc-9861-turboshake-kt.json',
    )) {
      const options = { outputLength: length, parameters: { customization: bytesOf(customization), domain } };
      expect(hash(algorithm, bytesOf(message), options).hex.slice(-output.length)).toBe(output);
    }
  });
});
