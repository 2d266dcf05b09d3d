// An application that knows nothing of Digestry. It signs with the secret in JWT_SECRET through six libraries, in its
// main thread, a worker and a child process, and prints the results.
import { sign as signCookie, unsign } from 'cookie-signature';
import express from 'express';
import session from 'express-session';
import { sign as signWithHono, verify as verifyWithHono } from 'hono/jwt';
import { jwtVerify, SignJWT } from 'jose';
import jwt from 'jsonwebtoken';
import Keygrip from 'keygrip';
import { execFileSync } from 'node:child_process';
import { createSecretKey } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { isMainThread, parentPort, Worker } from 'node:worker_threads';

const secret = process.env.JWT_SECRET;
const claims = { sub: 'é', iat: 1 };

async function sessionCookie() {
  const server = express()
    .use(session({ secret, genid: () => 'fixed', resave: false, saveUninitialized: true }))
    .get('/', (request, response) => response.end())
    .listen(0, '127.0.0.1');
  await once(server, 'listening');
  const response = await fetch(`http://127.0.0.1:${server.address().port}/`);
  server.close();
  return response.headers.get('set-cookie');
}

async function signAndVerify() {
  const bytes = new TextEncoder().encode(secret);
  const jwk = { kty: 'oct', k: Buffer.from(bytes).toString('base64url') };
  const importedKey = await crypto.subtle.importKey('jwk', jwk, { name: 'HMAC', hash: 'SHA-256' }, false, [
    'sign',
  ]);
  const withJose = (key, alg = 'HS256') => new SignJWT(claims).setProtectedHeader({ alg }).sign(key);
  const earlier = process.env.EARLIER_TOKEN ?? jwt.sign(claims, secret);
  return {
    jsonwebtoken: [
      jwt.sign(claims, secret),
      jwt.sign(claims, secret, { algorithm: 'HS512' }),
      jwt.verify(earlier, secret),
    ],
    jose: [
      await withJose(bytes),
      await withJose(createSecretKey(bytes), 'HS384'),
      await withJose(importedKey),
      (await jwtVerify(earlier, bytes)).payload,
    ],
    hono: [await signWithHono(claims, secret), await verifyWithHono(earlier, secret, 'HS256')],
    cookie: [signCookie('hello', secret), unsign(signCookie('hello', 'another secret'), secret)],
    keygrip: new Keygrip([secret, 'an older key']).sign('hello'),
    session: await sessionCookie(),
    hexSecret: jwt.sign(claims, Buffer.from(process.env.HEX_SECRET, 'hex')),
  };
}

const results = await signAndVerify();
if (!isMainThread) parentPort.postMessage(results);
else if (process.argv[2] === 'child') console.log(JSON.stringify(results));
else {
  const [worker] = await once(new Worker(new URL(import.meta.url)), 'message');
  const child = JSON.parse(execFileSync(process.execPath, [import.meta.filename, 'child']));
  const environment = JSON.stringify(process.env) + readFileSync('/proc/self/environ', 'utf8');
  console.log(
    JSON.stringify({
      signed: { main: results, worker, child, afterwards: await signAndVerify() },
      environment,
    }),
  );
}
