#!/usr/bin/env node
import { main } from '@digestry/cli';
import './install';

/** The build fills this in. */
declare const PACKAGE_VERSION: string;

const args = process.argv.slice(2);
// Only an audit has KDFs to rate.
const loading = args[0] === 'audit' ? import('./install-kdf') : Promise.resolve();
void loading.then(() => main(args, PACKAGE_VERSION));
