const jsc = {
  target: 'es2022',
  parser: { syntax: 'typescript', decorators: true },
  transform: { legacyDecorator: true },
};

export default { transform: { '\\.ts$': ['@swc/jest', { jsc }] } };
