import { Component } from '@angular/core';
import { TabRemember } from 'ngx-tabkit';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-remember-example',
  imports: [StyledTabsModule, TabRemember],
  template: `
    <p>Install the dependencies:</p>
    <tk-tabs aria-label="Install with" size="small" tkTabRemember="package-manager">
      <tk-tab label="npm" value="npm"><code>npm install</code></tk-tab>
      <tk-tab label="pnpm" value="pnpm"><code>pnpm install</code></tk-tab>
      <tk-tab label="Yarn" value="yarn"><code>yarn</code></tk-tab>
    </tk-tabs>
    <p>Then start the app:</p>
    <tk-tabs aria-label="Start with" size="small" tkTabRemember="package-manager">
      <tk-tab label="npm" value="npm"><code>npm start</code></tk-tab>
      <tk-tab label="pnpm" value="pnpm"><code>pnpm start</code></tk-tab>
      <tk-tab label="Yarn" value="yarn"><code>yarn start</code></tk-tab>
    </tk-tabs>
  `,
})
export class RememberExample {}
