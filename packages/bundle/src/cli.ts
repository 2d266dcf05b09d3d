#!/usr/bin/env node
import { main } from '@digestry/cli';
import './install';

void main(process.argv);
