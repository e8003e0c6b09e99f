import './host/no-eval.ts';
import './shell/theme.css';
import './controls/controls.css';
import { createRoot } from 'react-dom/client';
import { connectCommands } from './commands/connect.ts';
import { offerUnfinishedImports } from './import/import-files.tsx';
import { startUp } from './project/start-up.ts';
import { connectScanning } from './scan/status.ts';
import { App } from './shell/App.tsx';
import { showError } from './shell/notices.ts';

window.addEventListener('unhandledrejection', ({ reason }) => showError(reason));
connectCommands();
connectScanning();
offerUnfinishedImports();
void startUp().then(() => createRoot(document.getElementById('root') as HTMLElement).render(<App />));
