/** @jest-environment jsdom */
require('./jest.test.cjs');
