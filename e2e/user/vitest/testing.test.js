import * as digestry from 'digestry';
import * as sha from 'digestry/providers/sha';
import * as testing from 'digestry/testing';
import { describe, it } from 'vitest';
import suite from '../testing-suite.cjs';

suite({ describe, it, concurrent: it.concurrent }, digestry, testing, sha);
