import { shaProvider } from 'digestry/providers/sha';
import { describeBuiltIn } from 'test-support/providers';
import { describePublicVectors } from 'test-support/public-vectors';
import { describeSavedState, itRefusesBadStates } from 'test-support/saved-state';

describeBuiltIn(shaProvider);
describePublicVectors('sha');
describeSavedState(shaProvider);
itRefusesBadStates(shaProvider);
