// Bans broken algorithms for the whole program, and makes one exception that is easy to find in review.
import { hash, registry } from 'digestry';

registry.setPolicy({ denyStatus: ['broken'] });

try {
  hash('md5', 'abc');
} catch (error) {
  console.log(`${error.code}: ${error.message}`);
}

console.log('ETag:', hash('md5', 'abc', { usedForSecurity: false }).hex);
