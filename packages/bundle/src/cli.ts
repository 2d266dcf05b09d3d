#!/usr/bin/env node
import { main } from '@digestry/cli';
import './install';

/** The build fills this in. */
declare const PACKAGE_VERSION: string;

void main(process.argv.slice(2), PACKAGE_VERSION);
