// These tests use a real SoftHSM token. They wrap pkcs11js to count sessions, and to cause what SoftHSM cannot.
import { hash, hashAsync, Mac, mac, macAsync, Registry, registry } from 'digestry';
import { deriveKey } from 'digestry/kdf';
import { checkProvider } from 'digestry/testing';
import fc from 'fast-check';
import { createHash, createHmac, randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { setImmediate, setTimeout } from 'node:timers/promises';
import { inspect } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext, runInThisContext } from 'node:vm';
import { folderWith } from 'test-support/folders';
import { failsWith, pattern } from 'test-support/samples';
import { createTokens, LIBRARY, missing, openByHand, PIN, pkcs11js } from 'test-support/softhsm';
import { createPkcs11Provider } from '../src';

const FIXTURE = JSON.parse(readFileSync('test-support/fixtures/placeholder.json', 'utf8'));
const CKS_RW_USER_FUNCTIONS = 3;
const SECRET = pattern(64);
const LONG = pattern(150_000);
const folder = folderWith({ pin: `${PIN}\n` });
const expected = (message, digest = 'sha256', key = SECRET) =>
  createHmac(digest, key).update(message).digest('hex');

/** What the wrapper has seen, and the faults that it causes. */
const wire = {
  sessions: new Set(),
  busy: new Set(),
  calls: [],
  maxSessions: Infinity,
  failures: {},
  clashes: 0,
};

class WrappedLibrary {
  constructor() {
    const real = new pkcs11js.PKCS11();
    const wrapped = { load: (path) => real.load(path) };
    for (const name of Object.keys(real).filter((key) => key.startsWith('C_'))) {
      wrapped[name] = (...args) => {
        const session = args[0]?.toString('hex');
        if (/Login|Logout|Finalize|Initialize/.test(name)) wire.calls.push([name, args[0]?.flags]);
        if (wire.busy.has(session)) wire.clashes++;
        if (wire.failures[name]?.length) throw new Error(wire.failures[name].shift());
        if (name === 'C_OpenSession' && wire.sessions.size >= wire.maxSessions)
          throw new Error('CKR_SESSION_COUNT');
        if (name === 'C_CloseSession') wire.sessions.delete(session);
        const result = real[name](...args);
        if (name === 'C_OpenSession') wire.sessions.add(result.toString('hex'));
        if (!name.endsWith('Async')) return result;
        wire.busy.add(session);
        return result.finally(() => wire.busy.delete(session));
      };
    }
    return wrapped;
  }
}
const WRAPPED = { PKCS11: WrappedLibrary };

const opened = [];
function open(options = {}) {
  const provider = createPkcs11Provider(
    WRAPPED,
    { library: LIBRARY, token: 'app', pin: PIN, ...options },
    folder,
  );
  const child = registry.child();
  opened.push(provider);
  child.add(provider);
  const lookup = { registry: child };
  const sign = (message, label = 'jwt') => mac('HMAC-SHA-256', provider.key(label), message, lookup).hex;
  return { provider, lookup, sign };
}

function byHand(work, label = 'app') {
  const user = openByHand(label);
  try {
    return work(user);
  } finally {
    user.close();
  }
}

if (missing) process.stderr.write(`The tests of the pkcs11 provider are skipped, because ${missing}.\n`);

(missing ? describe.skip : describe)('the pkcs11 provider', () => {
  beforeAll(() => {
    // The library reads the process's environment, of which Jest gives the tests only a copy.
    runInThisContext('process').env.SOFTHSM2_CONF = createTokens(folder, ['app', 'other', 'twin', 'twin']);
    const keys = [
      ['jwt', SECRET],
      ['fixture', FIXTURE.key],
      ['short', 'abc'],
      ['twice', SECRET],
      ['twice', SECRET],
    ];
    byHand(({ importKey }) => keys.forEach(([label, bytes]) => importKey(label, bytes)));
    byHand(({ importKey }) => importKey('jwt', FIXTURE.key), 'other');
  });
  afterAll(() => openByHand('app').api.C_Finalize());
  afterEach(() => {
    opened.splice(0).forEach((provider) => provider.close());
    const { sessions, clashes, calls } = wire;
    Object.assign(wire, { sessions: new Set(), calls: [], maxSessions: Infinity, failures: {}, clashes: 0 });
    delete process.env.TEST_SECRET;
    expect([sessions.size, clashes, calls.filter(([name]) => /Logout|Finalize/.test(name))]).toEqual([
      0,
      0,
      [],
    ]);
  });

  it('passes the conformance kit', async () => {
    const { provider } = open();
    const user = openByHand('app');
    const objects = new Map();
    const makeKey = (bytes) => {
      const label = randomBytes(8).toString('hex');
      objects.set(label, user.importKey(label, bytes));
      return provider.key(label);
    };
    const disposeKey = ({ label }) => user.api.C_DestroyObject(user.session, objects.get(label));
    const algorithms = ['MD5', 'SHA-1', 'SHA-224', 'SHA-256', 'SHA-384', 'SHA-512'].flatMap((name) => [
      name,
      `HMAC-${name}`,
    ]);
    const report = await checkProvider(provider, {
      makeKey,
      disposeKey,
      keyLength: 64,
      longestMessage: 200_000,
    });
    user.close();
    expect([provider.services.map(({ name }) => name), report]).toEqual([
      algorithms,
      { ok: true, failures: [], unavailable: [] },
    ]);
  });

  it('agrees with OpenSSL on messages of any length and in any pieces', async () => {
    const { provider, lookup } = open();
    const lengths = fc.array(fc.oneof(fc.nat(70), fc.constantFrom(0, 65_535, 65_536, 65_537, 140_000)), {
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(lengths, async (sizes) => {
        const pieces = sizes.map((size) => randomBytes(size));
        const whole = Buffer.concat(pieces);
        const running = pieces.reduce(
          (one, piece) => one.update(piece),
          Mac.getInstance('HMAC-SHA-512', provider.key('jwt'), lookup),
        );
        const tags = [
          running.digest('hex'),
          (await macAsync('HMAC-SHA-512', provider.key('jwt'), whole, lookup)).hex,
        ];
        expect(tags).toEqual([0, 1].map(() => expected(whole, 'sha512')));
        const named = { ...lookup, provider: 'pkcs11' };
        const digests = [hash('SHA-1', whole, named).hex, (await hashAsync('SHA-1', whole, named)).hex];
        expect(digests).toEqual([0, 1].map(() => createHash('sha1').update(whole).digest('hex')));
      }),
      { numRuns: 40 },
    );
  });

  it('leaves digests and other keys to the built-ins, and gives its own keys to nobody else', () => {
    const { provider, lookup } = open();
    const key = provider.key('jwt');
    expect([
      new Registry([...registry.providers(), provider]).explain('SHA-256').chosen,
      Mac.getInstance('HMAC-SHA-256', 'text', lookup).provider,
    ]).toEqual(['native', 'hmac']);
    expect(() => mac('HMAC-SHA3-256', key, 'a', lookup)).toThrow(failsWith('ERR_UNSUPPORTED'));
    expect(() => mac('HMAC-SHA-256', key, 'a', open({ token: 'other' }).lookup)).toThrow(
      failsWith('ERR_UNSUPPORTED'),
    );
    provider.close();
    expect(() => mac('HMAC-SHA-256', key, 'a', lookup)).toThrow(failsWith('ERR_UNAVAILABLE', /closed/));
  });

  it('reads the PIN from a variable or a file', () => {
    process.env.TEST_SECRET = PIN;
    for (const source of [{ pinEnv: 'TEST_SECRET' }, { pinFile: 'pin' }])
      expect(open({ pin: undefined, ...source }).sign('a')).toBe(expected('a'));
  });

  it.each([
    [{ token: 'nope' }, /No token has that label.*"app"/],
    [{ token: 'twin' }, /More than one token/],
    [{ secrets: { TEST_SECRET: 'nope' } }, /"TEST_SECRET".*No secret key has that label.*"jwt"/],
    [{ secrets: { TEST_SECRET: 'twice' } }, /More than one secret key/],
    [{ secrets: { TEST_SECRET: 'short' } }, /too short or too long/],
    [{ library: './nope.so' }, /library cannot be loaded/],
    [{ pinEnv: 'ALSO' }, /exactly one of/],
    [{ pin: undefined, pinEnv: 'UNSET' }, /no PIN in the variable/],
    [{ pin: undefined, pinFile: 'nope' }, /pinFile cannot be read/],
    [{ pin: 1234 }, /pin must be a string/],
    [{ slot: 1 }, /no field "slot"/],
  ])('refuses %j, and quotes no option', (options, message) => {
    expect(() => open(options)).toThrow(message);
    expect(() => open(options)).not.toThrow(/nope|sesame|1234/);
  });

  it('tries a wrong PIN once, and disturbs no other provider', () => {
    const wrongPin = failsWith('ERR_UNAVAILABLE', /PIN was refused \(CKR_PIN_INCORRECT\)/);
    expect(() => open({ pin: 'wrong-pin' })).toThrow(wrongPin);
    expect(wire.calls).toEqual([
      ['C_Initialize', pkcs11js.CKF_OS_LOCKING_OK],
      ['C_Login', undefined],
    ]);
    const [first, second] = [open(), open()];
    expect(() => open({ pin: 'wrong-pin' })).toThrow(wrongPin);
    first.provider.close();
    expect(second.sign('a')).toBe(expected('a'));
    expect(inspect([second, second.provider.key('jwt')], { depth: 9, showHidden: true })).not.toContain(PIN);
  });

  it('never tries a PIN again that is refused on reconnecting', () => {
    const { sign } = open();
    wire.failures = { C_SignInit: ['CKR_USER_NOT_LOGGED_IN'], C_Login: ['CKR_PIN_INCORRECT'] };
    for (let i = 0; i < 3; i++) expect(() => sign('a')).toThrow(/PIN was refused/);
    expect(wire.calls.filter(([name]) => name === 'C_Login')).toHaveLength(2);
  });

  it("shares another user's login, and leaves it in place", () =>
    byHand(({ api, session }) => {
      const { provider, sign } = open();
      expect(sign('a')).toBe(expected('a'));
      provider.close();
      expect(api.C_GetSessionInfo(session).state).toBe(CKS_RW_USER_FUNCTIONS);
    }));

  const forgetSessions = () => wire.sessions.clear();
  describe.each([
    ['a logout', () => byHand(({ api, session }) => api.C_Logout(session))],
    ['closed sessions', ({ api, slot } = openByHand('app')) => forgetSessions(api.C_CloseAllSessions(slot))],
    ['a finalized library', () => forgetSessions(openByHand('app').api.C_Finalize())],
    ['a removed device', () => (wire.failures.C_SignInit = ['CKR_DEVICE_REMOVED'])],
  ])('after %s', (_, lose) => {
    it('reconnects for the next message', async () => {
      const { provider, lookup, sign } = open();
      const key = provider.key('jwt');
      const running = Mac.getInstance('HMAC-SHA-256', key, lookup).update('a');
      for (const call of [
        () => sign('a'),
        () => running.digest('hex'),
        async () => (await macAsync('HMAC-SHA-256', key, 'a', lookup)).hex,
      ]) {
        lose();
        expect(await call()).toBe(expected('a'));
      }
      lose();
      expect(sign(LONG)).toBe(expected(LONG));
    });
  });

  it('fails a long message whose session is lost, and serves the next', () => {
    const { provider, lookup } = open();
    const running = Mac.getInstance('HMAC-SHA-256', provider.key('jwt'), lookup).update(LONG);
    wire.failures.C_SignUpdate = ['CKR_SESSION_HANDLE_INVALID'];
    expect(() => running.update(LONG)).toThrow(failsWith('ERR_UNAVAILABLE', /CKR_SESSION_HANDLE_INVALID/));
    expect(() => running.digest()).toThrow(failsWith('ERR_INVALID_STATE'));
    expect(running.reset().update(LONG).digest('hex')).toBe(expected(LONG));
  });

  it('does not sign with another key that has taken over its handle', async () => {
    const restartAndFind = (label) => {
      openByHand('app').api.C_Finalize();
      const { api, session } = openByHand('app');
      api.C_FindObjectsInit(session, [{ type: pkcs11js.CKA_LABEL, value: label }]);
      api.C_FindObjects(session, 1);
      api.C_FindObjectsFinal(session);
    };
    forgetSessions(openByHand('app').api.C_Finalize());
    const { provider, lookup } = open();
    const key = provider.key('jwt');
    restartAndFind('fixture');
    await setTimeout(2);
    expect(mac('HMAC-SHA-256', key, 'a', lookup).hex).toBe(expected('a'));
  });

  it.each([1, 2, 3])(
    'serves many calls and open instances from a token with %d sessions',
    async (maxSessions) => {
      wire.maxSessions = maxSessions;
      const { provider, lookup, sign } = open();
      const key = provider.key('jwt');
      const instances = Array.from({ length: 20 }, () =>
        Mac.getInstance('HMAC-SHA-256', key, lookup).update(LONG),
      );
      expect(sign('a')).toBe(expected('a'));
      const messages = Array.from({ length: 30 }, (_, i) => (i % 10 ? `${i}` : LONG));
      const tags = await Promise.all(
        messages.map((message) => macAsync('HMAC-SHA-256', key, message, lookup)),
      );
      expect(tags.map(String)).toEqual(messages.map((message) => expected(message)));
      expect(() => instances.pop().update(new Uint8Array(2 ** 24))).toThrow(
        failsWith('ERR_UNAVAILABLE', /no session to spare/),
      );
      expect(new Set(instances.map((one) => one.digest('hex')))).toEqual(new Set([expected(LONG)]));
    },
  );

  it('leaves the event loop free, and stops on an abort', async () => {
    const { provider, lookup } = open();
    const controller = new AbortController();
    const work = macAsync('HMAC-SHA-256', provider.key('jwt'), new Uint8Array(2 ** 26), {
      ...lookup,
      signal: controller.signal,
    });
    await setImmediate();
    controller.abort(new Error('enough'));
    await expect(work).rejects.toThrow('enough');
    await setTimeout(20);
    expect(wire.sessions.size).toBe(1);
  });

  it('ends 100,000 mixed calls with a small pool of sessions, and flat memory', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const { provider, lookup, sign } = open();
    const key = provider.key('jwt');
    const start = () => Mac.getInstance('HMAC-SHA-256', key, lookup);
    const tag = expected('a');
    const abort = async (message, controller = new AbortController()) => {
      const work = macAsync('HMAC-SHA-256', key, message, { ...lookup, signal: controller.signal });
      await controller.abort(await Promise.resolve());
      return work.then(String, () => tag);
    };
    const frequent = [
      () => sign('a'),
      () => start().update('a').digest('hex'),
      () => start().update('b') && tag,
      () => abort('a'),
    ];
    const rare = [
      () => start().update(LONG) && tag,
      () => abort(LONG),
      () => macAsync('HMAC-SHA-256', key, 'a', lookup).then(String),
    ];
    async function memoryAfter(calls) {
      for (let i = 0; i < calls; i++) {
        if ((await (i % 100 ? frequent[i % 4] : rare[i % 3])()) !== tag)
          throw new Error(`Call ${i} gave a wrong tag.`);
        if (i % 500 === 0) await setImmediate();
      }
      for (let i = 0; i < 3; i++) await setTimeout(5, collectGarbage());
      return process.memoryUsage().heapUsed + process.memoryUsage().external;
    }
    const before = await memoryAfter(10_000);
    expect((await memoryAfter(90_000)) - before).toBeLessThan(4e6);
    expect(wire.sessions.size).toBeLessThanOrEqual(3);
  });

  describe('with secrets', () => {
    const openWithSecret = () => open({ secrets: { TEST_SECRET: 'fixture' } });

    it('sets the placeholder of the stored format, and recognizes each form of it', async () => {
      const { lookup } = openWithSecret();
      expect(process.env.TEST_SECRET).toBe(FIXTURE.placeholder);
      for (const encoding of ['utf8', 'hex', 'base64']) {
        const key = Buffer.from(FIXTURE.placeholder, encoding);
        const tags = [
          mac('HMAC-SHA-1', key, 'a', lookup).hex,
          (await macAsync('HMAC-SHA-1', key, 'a', lookup)).hex,
        ];
        expect(tags).toEqual([0, 1].map(() => expected('a', 'sha1', FIXTURE.key)));
      }
      expect(mac('HMAC-SHA-1', 'f'.repeat(64), 'a', lookup).hex).toBe(expected('a', 'sha1', 'f'.repeat(64)));
    });

    it('never lets software compute with the placeholder', () => {
      const { provider, lookup } = openWithSecret();
      const call = (name, options) => () => mac(name, FIXTURE.placeholder, 'a', { ...lookup, ...options });
      for (const name of ['HMAC-SHA3-256', 'KMAC128'])
        expect(call(name)).toThrow(failsWith('ERR_UNSUPPORTED', /TEST_SECRET/));
      expect(call('HMAC-SHA-256', { provider: 'hmac' })).toThrow(failsWith('ERR_UNSUPPORTED'));
      expect(call('HMAC-SHA-512')).toThrow(failsWith('ERR_UNAVAILABLE', /CKR_KEY_SIZE_RANGE/));
      provider.close();
      expect(call('HMAC-SHA-256')).toThrow(failsWith('ERR_UNAVAILABLE'));
    });

    it('refuses a variable that holds another value', () => {
      process.env.TEST_SECRET = FIXTURE.key;
      expect(openWithSecret).toThrow(/"TEST_SECRET" already holds a value/);
      expect(openWithSecret).not.toThrow(/fox/);
    });

    it('warns once if the placeholder reaches a KDF', () => {
      const warn = jest.spyOn(process, 'emitWarning').mockImplementation(() => {});
      const { lookup } = openWithSecret();
      deriveKey('HKDF-SHA-256', 'another secret', {}, lookup);
      expect(warn).not.toHaveBeenCalled();
      for (let i = 0; i < 2; i++) deriveKey('HKDF-SHA-256', 'a', { salt: FIXTURE.placeholder }, lookup);
      expect(warn.mock.calls).toEqual([
        [expect.stringContaining('"TEST_SECRET"'), { code: 'DIGESTRY_SECRET' }],
      ]);
      warn.mockRestore();
    });
  });
});
