import { expose } from 'comlink';
import { dispatch } from './dispatch';

expose(dispatch);
