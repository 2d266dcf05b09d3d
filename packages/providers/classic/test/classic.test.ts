import { classicProvider } from 'digestry/providers/classic';
import { describeBuiltIn } from 'test-support/providers';
import { describePublicVectors } from 'test-support/public-vectors';

describeBuiltIn(classicProvider);
describePublicVectors('classic');
