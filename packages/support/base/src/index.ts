export { abortReason, SIGNAL, throwIfAborted, untilAborted } from './abort';
export { brand, hasBrand, optOutOfVueProxies, mark, seal, shared, sharedKey } from './brand';
export { isByteArray } from './byte-array';
export { DigestryError, invalidArgument, isError, UnavailableError, type ErrorCode } from './errors';
export {
  BOOLEAN,
  checkFields,
  COUNT,
  FUNCTION,
  isListOf,
  isRecord,
  isText,
  isThenable,
  NAME,
  NUMBER,
  POSITIVE,
  type FieldRules,
} from './fields';
export { DISPOSE, hostModule, isBuildingSnapshot, nextTask } from './host';
export { checkKeyLength, checkName, checkOutputLength } from './limits';
export { NAME_SEPARATOR, nameKey, namesOf } from './names';
export { describeValue, quote, UNPRINTABLE } from './quoting';
export { Semaphore } from './semaphore';
export { onAbort } from './on-abort';
export { MAX_UTF8_LOOP_LENGTH, writeUtf8 } from './utf8';
