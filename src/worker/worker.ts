import { expose } from 'comlink';
import { JobHost } from './JobHost';

expose(new JobHost((url, init) => fetch(url, init)));
