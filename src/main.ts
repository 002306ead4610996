import { startAnalysing } from './state/analyst';
import { startFollowingAddress } from './state/followAddress';

// The request and its worker start first, and run while React loads.
startAnalysing();
startFollowingAddress();
void import('./renderer/mount');
