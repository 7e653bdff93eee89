import { Component } from '@angular/core';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-rtl-example',
  imports: [StyledTabsModule],
  template: `
    <tk-tabs dir="rtl" lang="ar" aria-label="الحساب">
      <tk-tab label="الملف الشخصي">اسمك وصورتك.</tk-tab>
      <tk-tab label="الفواتير">خطتك وفواتيرك.</tk-tab>
      <tk-tab label="الأمان">كلمة المرور.</tk-tab>
    </tk-tabs>
  `,
})
export class RtlExample {}
