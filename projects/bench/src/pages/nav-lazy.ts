// The link bar in an app's shell, and the ready-made tabs on a lazy route.
import { ROUTES } from '@angular/router';
import { start } from '../harness';
import { LinkBar } from '../link-bar';

const route = { path: 'tabs', loadChildren: () => import('./styled').then(() => []) };

void start(LinkBar, [{ provide: ROUTES, multi: true, useValue: [route] }]);
