// Starts the page.

import './ui/base.css';
import './ui/parts.css';

import { createRoot } from 'react-dom/client';

import { App } from './app/App';
import { applyTheme } from './app/Shell';
import { language } from './words';

document.documentElement.lang = language;
applyTheme();
createRoot(document.getElementById('app')!).render(<App />);
