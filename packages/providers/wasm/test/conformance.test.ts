import { hash } from 'digestry';
import { wasmProvider } from 'digestry/providers/wasm';
import { crc32 } from 'node:zlib';
import { DERIVED_BLAKE2, describeBuiltIn } from 'test-support/providers';
import { describePublicVectors } from 'test-support/public-vectors';
import { mixedBytes } from 'test-support/samples';
import { describeSavedState, itRefusesBadStates } from 'test-support/saved-state';

describeBuiltIn(wasmProvider);
describePublicVectors('wasm');
describeBuiltIn(wasmProvider, DERIVED_BLAKE2);
describeSavedState(wasmProvider);
itRefusesBadStates(wasmProvider);

it("gives zlib's CRC-32 at every length around the start of folding", () => {
  const bytes = mixedBytes(6000);
  for (let length = 5700; length < 6000; length++)
    expect(Number(hash('CRC-32', bytes.subarray(3, length)).toBigInt())).toBe(
      crc32(bytes.subarray(3, length)),
    );
});
