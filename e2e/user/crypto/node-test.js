import * as crypto from 'digestry/crypto';
import * as testing from 'digestry/testing';
import { after, afterEach, before, it } from 'node:test';
import suite from './dependencies-suite.cjs';

suite({ it, beforeAll: before, afterAll: after, afterEach }, crypto, testing);
