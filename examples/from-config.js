// Lets a config file choose the algorithm. A slip in the name is an error that suggests the right one.
import { MessageDigest } from 'digestry';
import { readFileSync } from 'node:fs';

const config = JSON.parse(
  readFileSync(process.argv[2] ?? new URL('from-config.json', import.meta.url), 'utf8'),
);
const md = MessageDigest.getInstance(config.algorithm);

console.log(md.algorithm, md.update('abc').digest(config.encoding));
