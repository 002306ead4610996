import { expose } from 'comlink';
import { JobRunner } from './JobRunner';

expose(new JobRunner((url, init) => fetch(url, init)));
