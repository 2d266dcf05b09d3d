import * as digestry from 'digestry';
import * as sha from 'digestry/providers/sha';
import * as testing from 'digestry/testing';
import { describe, it } from 'node:test';
import suite from './testing-suite.cjs';

const together = (name, body) => describe(name, { concurrency: name.startsWith('concurrent') }, body);
suite({ describe: together, it, concurrent: it }, digestry, testing, sha);
