import './styles/tokens.css';
import './styles/base.css';
import './styles/controls.css';
import { createRoot } from 'react-dom/client';
import { prepareForOffline } from '../state/offline';
import { preferences } from '../state/preferences';
import { App } from './App';

function applyTheme(): void {
  document.documentElement.dataset['theme'] = preferences.getState().theme;
}

applyTheme();
preferences.subscribe(applyTheme);
createRoot(document.getElementById('root') as HTMLElement).render(<App />);
prepareForOffline();
