import { ask } from './ask.js';

const { data } = await ask({ query: '{ __schema { types { name } } }' });
document.getElementById('root').textContent = `${data.__schema.types.length} types`;
