// `subtle.sign` and `subtle.verify` with HMAC.
import { MessageDigest } from '@digestry/facade';
import { chunksOf, finishToBytes, macChunksAsync, openMac, takesKey } from '@digestry/facade/internal';
import { isBuiltIn, isSwapped, type Route } from '@digestry/registry/internal';
import { isFipsMode } from '../fips';
import { handleForKey } from '../key-handles';
import { toBufferSource, toUsableKey } from './arguments';
import { tryComputeSync, MAX_SYNC_LENGTH, type SubtleCall } from './call';
import { resolveWithoutStarving } from './fairness';
import { isProvidersOwnCall, trackProviderCall } from './pending-calls';
import { assertMayFallBackToWebCrypto, hasSwap, canDelegateToWebCrypto } from './routes';

/**
 * True if the first provider that accepts this `CryptoKey` object, without needing its bytes, is a user's provider. If
 * a test has replaced the algorithm, that provider must be the replacement, or the real algorithm would run.
 */
function userProviderTakesCryptoKey({ route }: SubtleCall, key: CryptoKey): boolean {
  if (route.candidates.every(({ provider }) => isBuiltIn(provider))) return false;
  const first = route.candidates.find(({ skip, service }) => !skip && takesKey(service, key));
  return first !== undefined && !isBuiltIn(first.provider) && (isSwapped(first.provider) || !hasSwap(route));
}

/** Digestry's own HMAC is not part of a FIPS module, and a policy's `providers` can leave it out. */
function mayUseBuiltInHmac({ candidates }: Route): boolean {
  return !isFipsMode() && candidates.some(({ service, skip }) => service.create && !skip);
}

export function hmac(call: SubtleCall, usage: 'sign' | 'verify'): Promise<unknown> {
  const { args, route, keys } = call;
  const key = toUsableKey(args[1], 'HMAC', usage);
  const signature = usage === 'verify' ? toBufferSource(args[2])?.slice() : null;
  const data = toBufferSource(args[usage === 'verify' ? 3 : 2]);
  if (!key || signature === undefined || !data || isProvidersOwnCall(data)) return call.callWebCrypto();

  const toResult = (tag: Uint8Array): unknown =>
    signature ? MessageDigest.isEqual(tag, signature) : tag.buffer;
  const secret = keys.cached(key);
  const needsBytes = (secret !== undefined || key.extractable) && !canDelegateToWebCrypto(route);
  const handle = route.keyResolvers && handleForKey(route, secret ?? key);
  if (handle || needsBytes || userProviderTakesCryptoKey(call, key)) {
    const copy = data.slice();
    const compute = async (): Promise<Uint8Array> => {
      const given = handle ?? (needsBytes ? (secret ?? (await keys.export(key))).slice() : key);
      return macChunksAsync(route, given, chunksOf(copy) as Uint8Array<ArrayBuffer>[]);
    };
    return trackProviderCall(copy, compute).then(toResult).then(resolveWithoutStarving);
  }

  if (!secret) {
    assertMayFallBackToWebCrypto(route);
    // The runtime's WebCrypto computes this call. Meanwhile the key's bytes are exported and cached, so that later
    // calls with this key can take the synchronous fast path below.
    if (key.extractable)
      return Promise.all([call.callWebCrypto(), keys.export(key)]).then(([result]) => result);
  } else if (data.length <= MAX_SYNC_LENGTH && mayUseBuiltInHmac(route)) {
    const tag = tryComputeSync(() => finishToBytes(openMac(route, secret.slice()), data));
    if (tag) return resolveWithoutStarving(toResult(tag));
  }
  return call.callWebCrypto();
}
