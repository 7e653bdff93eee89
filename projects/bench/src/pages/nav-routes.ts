// The link bar in an app's shell, and a lazy route without the library's tabs.
import { ROUTES } from '@angular/router';
import { start } from '../harness';
import { LinkBar } from '../link-bar';

const route = { path: 'tabs', loadChildren: () => import('./floor').then(() => []) };

void start(LinkBar, [{ provide: ROUTES, multi: true, useValue: [route] }]);
