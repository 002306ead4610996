import 'graphiql/style.css';
// oxlint-disable-next-line import/no-unassigned-import -- this is how GraphiQL sets up its editors under Vite
import 'graphiql/setup-workers/vite';
import { GraphiQL } from 'graphiql';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { ask } from './ask.js';

createRoot(document.getElementById('root')).render(
  createElement(GraphiQL, { fetcher: ask, visiblePlugin: 'Documentation Explorer' }),
);
