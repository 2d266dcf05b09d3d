import { createHash } from 'node:crypto';

export const md5 = (text) => createHash('md5').update(text).digest('hex');
