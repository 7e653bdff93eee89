import { Component } from '@angular/core';

@Component({
  selector: 'app-layout',
  // eslint-disable-next-line @angular-eslint/prefer-standalone -- Apps with NgModules must move too.
  standalone: false,
  templateUrl: './layout.html',
  styles: `
    .sized {
      height: 200px;
    }
    .tall {
      height: 600px;
    }
    .loud {
      color: red;
    }
  `,
})
export class Layout {
  clicks = 0;
}
