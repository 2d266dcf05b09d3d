import { mdProvider } from 'digestry/providers/md';
import { describeBuiltIn } from 'test-support/providers';
import { describePublicVectors } from 'test-support/public-vectors';
import { describeSavedState } from 'test-support/saved-state';

describeBuiltIn(mdProvider);
describePublicVectors('md');
describeSavedState(mdProvider);
