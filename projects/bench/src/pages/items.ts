import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { Tabs } from 'ngx-tabkit/styled';
import { groups, start } from '../harness';

const hasValues = location.search === '?values';
const isTranslated = signal(false);

/** Tabs as data, whose labels an update translates. With `?values`, the items have values. */
@Component({
  selector: 'app-root',
  imports: [Tabs],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<tk-tabs aria-label="Tabs" [items]="items()" />',
})
class Page {
  protected readonly items = computed(() =>
    groups()
      .flat()
      .map((name) => ({
        label: isTranslated() ? name.replace('Tab', 'Onglet') : name,
        value: hasValues ? name : undefined,
        content: 'Body',
      })),
  );
}

Object.assign(window, { heavy: { update: () => isTranslated.update((is) => !is) } });
void start(Page);
