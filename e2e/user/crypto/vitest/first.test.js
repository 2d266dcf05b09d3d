import * as crypto from 'digestry/crypto';
import * as testing from 'digestry/testing';
import * as runner from 'vitest';
import suite from '../dependencies-suite.cjs';

suite(runner, crypto, testing);
