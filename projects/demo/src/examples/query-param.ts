import { Component } from '@angular/core';
import { TabQueryParam } from 'ngx-tabkit/router';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-query-param-example',
  imports: [StyledTabsModule, TabQueryParam],
  template: `
    <tk-tabs aria-label="Orders" tkTabQueryParam="orders" history="push">
      <tk-tab label="Open" value="open">Four orders wait to be packed.</tk-tab>
      <tk-tab label="Shipped" value="shipped">Eleven are on their way.</tk-tab>
      <tk-tab label="Returned" value="returned">One came back unopened.</tk-tab>
    </tk-tabs>
  `,
})
export class QueryParamExample {}
