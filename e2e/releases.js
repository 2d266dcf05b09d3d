// The releases that release.test.js checks.
//
// `tests` are a release's own test files, each with a pattern that selects tests. The rest repeat the same calls in another
// runtime or loader, or still stand in a later release's test of the same name, or in today's.
// `corrections` are things that its programs assert, and that have since been corrected on purpose.

// Node also matches a pattern against the name of a test's parent, which is "<root>".
const allBut = ({ source }) => new RegExp(`^(?!.*(${source}|<root>))`);

const STREAM_CORRECTIONS = [
  {
    reason: 'a hash now waits for a pipe that has stalled, instead of filling its buffer without limit',
    file: 'e2e/user/libraries/sources.js',
    released: "(stream) => stream.pipe(LIBRARIES['node:stream']()),",
    corrected: "(stream) => sleep(20, stream.pipe(LIBRARIES['node:stream']())).then(buffer),",
  },
  {
    reason: "a hash now waits for a 'readable' listener, because an idle one cannot be told from a slow one",
    file: 'e2e/user/libraries/sources.js',
    released: "bytes().on('readable', () => {})",
    corrected: "bytes().once('readable', () => {})",
  },
];

const CANDIDATE_REASON = {
  reason: 'a skipped candidate has a new field',
  file: 'docs/lookup.md',
  released: "skipped: 'unavailable' }",
  corrected: "skipped: 'unavailable', reason: 'node:crypto cannot compute md4 here.' }",
};

const RULE_IN_WARNING = {
  reason: "a policy's warning has other words",
  file: 'docs/configuration.md',
  released: 'policy.denyStatus[0]). To allow',
  corrected: 'policy.denyStatus[0]). The rule is "denyStatus": ["broken"]. To allow',
};

export const RELEASES = [
  {
    commit: 'a7ed584',
    tests: [
      ['examples', /./],
      // That page shows the table of `digestry audit`, which has gained a column and a note. Programs read its JSON.
      ['docs', allBut(/commands of docs\/node-crypto|samples of packages|every link/)],
    ],
    corrections: [CANDIDATE_REASON],
    readsConfiguration: false,
  },
  {
    commit: '166549e',
    tests: [
      ['examples', /./],
      ['docs', allBut(/samples of packages|every link/)],
      ['types', /node16/],
      ['configuration', allBut(/--import|Node 24/)],
      ['deployment', /stored configuration file|conformance kit/],
      ['crypto', allBut(/Vitest|webpack 4|browser|audit's|with-native|audit counts/)],
      ['files', allBut(/by require/)],
      ['libraries', allBut(/Chromium/)],
      ['testing', allBut(/tsx/)],
      ['command', /writes JSON|takes its flags|follows links|spellings/],
    ],
    corrections: [...STREAM_CORRECTIONS, CANDIDATE_REASON, RULE_IN_WARNING],
    readsConfiguration: true,
  },
];
