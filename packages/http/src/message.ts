// Gives a request or a response another body, and keeps the rest.
import { DigestryError } from '@digestry/spi';
import { describeValue, invalidArgument } from '@digestry/spi/internal';
import { nothingVerified } from './claim';

export type Message = Request | Response;

export const isResponse = (message: Message): message is Response => 'status' in message;

/** Whether a response came over the network, and was not made by the program. */
export const isFetched = (response: Response): boolean => response.url !== '';

export function checkUnread(message: Message): void {
  if (typeof message?.headers?.get !== 'function' || message.body === undefined) {
    throw invalidArgument(
      `Expected a Request or a Response that has a body stream, but got ${describeValue(message)}.`,
    );
  }
  if (message.bodyUsed || message.body?.locked) {
    throw new DigestryError(
      'ERR_INVALID_STATE',
      'The body has already been read. Pass the message on before reading it.',
    );
  }
  if (isResponse(message) && message.status === 0)
    throw nothingVerified('the response is opaque or an error, so its body cannot be seen');
}

/** The constructor takes none of the first three, and not every status line that a server may send. */
const KEPT = ['url', 'redirected', 'type', 'status', 'statusText', 'ok'] as const;

function withOriginOf(original: Response, response: Response): Response {
  for (const field of KEPT) Object.defineProperty(response, field, { value: original[field] });
  const clone = (): Response => withOriginOf(response, Response.prototype.clone.call(response));
  return Object.defineProperty(response, 'clone', { value: clone });
}

export function withBody(message: Message, body: ReadableStream<Uint8Array>): Message {
  if (isResponse(message)) {
    const { headers, status, statusText } = message;
    const init = { headers, status: Math.min(status, 599), statusText: statusText.replace(/[^ -~]/g, '') };
    return withOriginOf(message, new Response(body, init));
  }
  const { referrer, referrerPolicy } = message;
  const init = { body, duplex: 'half', keepalive: false, referrer, referrerPolicy };
  return new Request(message, init);
}
