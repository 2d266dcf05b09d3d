// What state a Node-style stream is in. Node, readable-stream 2 to 4, streamx and minipass each say it in their own way.
import type { Input } from '@digestry/core';

type Listener = (...values: never[]) => void;

export interface NodeStream {
  on(event: string, listener: Listener): unknown;
  prependListener?(event: string, listener: Listener): unknown;
  removeListener?(event: string, listener: Listener): unknown;
  listenerCount?(event: string): number;
  pause(): unknown;
  resume(): unknown;
  read?(size?: number): Input | null;
  /** Of an HTTP request. */
  readonly _dumped?: boolean;
  destroy?(): unknown;
  readonly readable?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly _readableState?: {
    readonly encoding?: string | null;
    readonly flowing?: boolean | null;
    readonly dataEmitted?: boolean;
    readonly endEmitted?: boolean;
    readonly ended?: boolean;
    readonly resumeScheduled?: boolean;
    readonly sync?: boolean;
    readonly length?: number;
    readonly pipes?: unknown;
    // The rest are streamx's.
    readonly pipeTo?: unknown;
    readonly map?: { readonly name: string } | null;
    readonly error?: unknown;
  };
  /** Of readable-stream 2 and 3. */
  readonly _transformState?: { readonly writeencoding?: string | null };
  /** Of streamx. */
  readonly _duplexState?: number;
  // The rest are minipass's.
  readonly encoding?: string | null;
  readonly flowing?: boolean;
  readonly emittedEnd?: boolean;
  promise?(): Promise<unknown>;
}

const STREAMX_UNOPENED = 0x1;
const STREAMX_RESUMED = 0x100;

export function isNodeStream(source: object): source is NodeStream {
  return ['on', 'pipe', 'pause', 'resume'].every((name) => typeof Reflect.get(source, name) === 'function');
}

export const isMinipass = (stream: object): boolean => 'emittedEnd' in stream && 'promise' in stream;

export function decodesToText(stream: NodeStream): boolean {
  const state = stream._readableState;
  // streamx keeps no trace of setEncoding but the function that decodes.
  return Boolean(isMinipass(stream) ? stream.encoding : state?.encoding) || state?.map?.name === 'mapOrSkip';
}

export function hasEnded(stream: NodeStream): boolean {
  const state = stream._readableState;
  // In Node, `ended` means only that the last chunk has been buffered.
  return state?.endEmitted ?? state?.ended ?? stream.emittedEnd ?? stream.readable === false;
}

/** through2 2 has a flag of its own. */
export function isDestroyed(stream: { destroyed?: boolean }): boolean {
  return stream.destroyed === true || Reflect.get(stream, '_destroyed') === true;
}

export function errorOf(stream: NodeStream): unknown {
  return stream.errored ?? stream._readableState?.error;
}

export function isPiped(stream: NodeStream): boolean {
  const ownKey = Object.getOwnPropertySymbols(stream).find(({ description }) => description === 'pipes');
  const state = stream._readableState;
  const pipes: unknown = ownKey ? Reflect.get(stream, ownKey) : (state?.pipes ?? state?.pipeTo);
  return Array.isArray(pipes) ? pipes.length > 0 : Boolean(pipes);
}

/** Whether chunks may have gone by already. Those that were read from a paused stream were taken on purpose. */
export function mayHaveLostChunks(stream: NodeStream): boolean {
  const { _readableState: state, _duplexState: flags } = stream;
  if (flags !== undefined)
    return !(flags & STREAMX_UNOPENED) && (!!(flags & STREAMX_RESUMED) || isPiped(stream));
  if (!state) return stream.flowing === true || isPiped(stream);
  if (state.dataEmitted === false) return false;
  if (!state.flowing) return isPiped(stream);
  // The flow starts a tick after resume() or pipe(). Until then, a chunk gets out only past an empty buffer.
  const wasNeverWritten = stream._transformState?.writeencoding === null;
  return !(state.resumeScheduled && (state.length! > 0 || state.sync || wasNeverWritten));
}
