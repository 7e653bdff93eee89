import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';

/** Every panel shows the same data, which changes with this. */
export const version = signal(0);

const ROWS = Array.from({ length: 1000 }, (_, index) => index);

/** A full-width table of 1,000 rows, in default change detection. The sixth tab has one row. */
@Component({
  selector: 'app-table',
  changeDetection: ChangeDetectionStrategy.Eager,
  template: `
    <h3>{{ name() }}</h3>
    @let now = version();
    <table style="width: 100%" [attr.data-version]="now">
      @for (row of rows(); track row) {
        <tr>
          <td>{{ row }}</td>
          <td>Customer {{ row }}</td>
          <td>customer{{ row }}&#64;example.com</td>
          <td>{{ (row * 37 + now) % 1000 }}.00</td>
          <td>{{ (row + now) % 3 ? 'Paid' : 'Open' }}</td>
        </tr>
      }
    </table>
  `,
})
export class HeavyTable {
  readonly name = input('');
  protected readonly version = version;
  protected readonly rows = computed(() => (this.name().startsWith('Tab 5') ? [0] : ROWS));
}
