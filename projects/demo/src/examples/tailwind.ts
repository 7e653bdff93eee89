import { Component } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-tailwind-example',
  imports: [TabsModule],
  template: `
    <tk-tab-group class="block text-sm">
      <div
        tkTabList
        aria-label="Sales"
        class="flex gap-1 rounded-xl bg-slate-100 p-1 dark:bg-slate-800"
      >
        @for (period of periods; track period) {
          <button
            tkTabTrigger
            class="flex-1 cursor-pointer rounded-lg px-3 py-2 font-medium text-slate-600 outline-offset-2 outline-sky-600 focus-visible:outline-2 data-selected:bg-sky-700 data-selected:text-white data-selected:underline data-selected:underline-offset-4 dark:not-data-selected:text-slate-300"
          >
            {{ period.name }}
          </button>
        }
      </div>
      @for (period of periods; track period) {
        <div
          tkTabPanel
          class="mt-3 grid gap-1 rounded-xl border border-slate-200 p-4 outline-sky-600 focus-visible:outline-2 dark:border-slate-700"
        >
          <span class="text-3xl font-semibold">{{ period.total }}</span>
          <span class="text-slate-600 dark:text-slate-400">from {{ period.orders }} orders</span>
        </div>
      }
    </tk-tab-group>
  `,
})
export class TailwindExample {
  protected readonly periods = [
    { name: 'Day', total: '€1,240', orders: 31 },
    { name: 'Week', total: '€8,915', orders: 204 },
    { name: 'Month', total: '€36,480', orders: 877 },
  ];
}
