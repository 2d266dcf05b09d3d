require('../testing-suite.cjs')(
  { describe, it, concurrent: test.concurrent },
  require('digestry'),
  require('digestry/testing'),
  require('digestry/providers/sha'),
);
