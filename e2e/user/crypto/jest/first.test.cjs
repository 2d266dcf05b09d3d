require('../dependencies-suite.cjs')(
  { it, beforeAll, afterAll, afterEach },
  require('digestry/crypto'),
  require('digestry/testing'),
);
