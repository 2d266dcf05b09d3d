// Reads the state of a Node-style stream. Node, readable-stream 2 to 4, streamx and minipass each keep it differently.

export type Listener = (...values: never[]) => void;

export interface NodeStream {
  on(event: string, listener: Listener): unknown;
  prependListener?(event: string, listener: Listener): unknown;
  removeListener?(event: string, listener: Listener): unknown;
  listeners?(event: string): readonly object[];
  pause(): unknown;
  resume(): unknown;
  destroy?(): unknown;
  readonly readable?: boolean;
  readonly destroyed?: boolean;
  readonly errored?: unknown;
  readonly _writableState?: unknown;
  readonly _readableState?: {
    readonly encoding?: string | null;
    readonly objectMode?: boolean;
    readonly flowing?: boolean | null;
    readonly dataEmitted?: boolean;
    readonly endEmitted?: boolean;
    readonly ended?: boolean;
    readonly autoDestroy?: boolean;
    readonly emitClose?: boolean;
    readonly closeEmitted?: boolean;
    readonly resumeScheduled?: boolean;
    readonly sync?: boolean;
    readonly length?: number;
    readonly pipes?: object | null;
    // Only streamx has the following fields.
    readonly queue?: { readonly length: number };
    readonly pipeTo?: object | null;
    readonly map?: { readonly name: string } | null;
    readonly error?: unknown;
  };
  // Only HTTP messages have the following fields.
  readonly aborted?: boolean;
  readonly rstCode?: number;
  readonly stream?: { readonly rstCode?: number };
  readonly _dumped?: boolean;
  _read?(size: number): void;
  /** The state of a `Transform` in readable-stream 2 and 3. */
  readonly _transformState?: { readonly writeencoding?: string | null };
  /** The state of a stream from the streamx library, as bit flags such as `STREAMX_RESUMED`. */
  readonly _duplexState?: number;
  /**
   * True once a stream from the form-data package has started. Such a stream emits its first chunks synchronously
   * inside `pipe()` or `resume()`, so a listener that is added later has missed them.
   */
  readonly _released?: boolean;
  // Only minipass has the following fields.
  readonly encoding?: string | null;
  readonly flowing?: boolean;
  readonly emittedEnd?: boolean;
  promise?(): Promise<unknown>;
}

/** Bit flags in `_duplexState`, the state field of a stream from the streamx library. */
const STREAMX_UNOPENED = 0x1;
const STREAMX_RESUMED = 0x100;

export function isNodeStream(source: object): source is NodeStream {
  return ['on', 'pipe', 'pause', 'resume'].every((name) => typeof Reflect.get(source, name) === 'function');
}

export const isMinipass = (stream: object): boolean => 'emittedEnd' in stream && 'promise' in stream;

export function decodesToText(stream: NodeStream): boolean {
  const state = stream._readableState;
  // streamx does not store the encoding. Its setEncoding() installs a decoding function named mapOrSkip.
  return Boolean(isMinipass(stream) ? stream.encoding : state?.encoding) || state?.map?.name === 'mapOrSkip';
}

export function hasEnded(stream: NodeStream): boolean {
  const state = stream._readableState;
  // `endEmitted` is preferred, because Node sets `ended` as soon as the last chunk is buffered, before it is read.
  return state?.endEmitted ?? state?.ended ?? stream.emittedEnd ?? stream.readable === false;
}

/** True if the stream was destroyed. Version 2 of through2 records that in `_destroyed` instead of `destroyed`. */
export function isDestroyed(stream: { destroyed?: boolean }): boolean {
  return stream.destroyed === true || Reflect.get(stream, '_destroyed') === true;
}

export function errorOf(stream: NodeStream): unknown {
  return stream.errored ?? stream._readableState?.error;
}

/**
 * True if the stream is flowing, and false if it is paused. Returns `undefined` for a legacy stream that does not
 * expose this state.
 */
export function isFlowing(stream: NodeStream): boolean | undefined {
  const { _readableState: state, _duplexState: flags } = stream;
  if (flags !== undefined) return (flags & STREAMX_RESUMED) !== 0;
  return state ? state.flowing === true : stream.flowing;
}

/** The destinations that the stream is piped to. */
export function pipesOf(stream: NodeStream): object[] {
  const state = stream._readableState;
  if (state) return [state.pipes ?? state.pipeTo ?? []].flat();
  const minipassKey = Object.getOwnPropertySymbols(stream).find(({ description }) => description === 'pipes');
  return minipassKey ? Reflect.get(stream, minipassKey) : [];
}

/** How much the stream has buffered: a number of bytes, or in object mode a number of chunks. */
export function bufferedLength({ _readableState: state }: NodeStream): number {
  return state?.length ?? state?.queue?.length ?? 0;
}

/** Whether it is certain that no reader has been given a chunk yet. */
function isUnread(stream: NodeStream): boolean {
  const { _readableState: state, _duplexState: flags } = stream;
  if (flags !== undefined) return (flags & STREAMX_UNOPENED) !== 0;
  return state?.dataEmitted === false || stream._transformState?.writeencoding === null;
}

/**
 * True if other code is reading the stream and might already have consumed chunks, which the digest would then miss.
 * The result is false if the caller read some bytes, such as a header, and then left the stream paused: the caller
 * skipped those bytes on purpose.
 */
export function mayHaveLostChunks(stream: NodeStream): boolean {
  const state = stream._readableState;
  if (isUnread(stream)) return false;
  if (stream._released) return true;
  if (stream.listeners?.('readable').length) return true;
  if (!isFlowing(stream)) return pipesOf(stream).length > 0;
  // A flowing stream has lost nothing if Node is still holding its data back. After resume() or pipe(), Node waits one
  // tick (`resumeScheduled`) before emitting buffered chunks. During that tick, new chunks are held back too, but only
  // if the buffer already has data or Node's internal `sync` flag is set.
  return !(state?.resumeScheduled && (state.length! > 0 || state.sync));
}
