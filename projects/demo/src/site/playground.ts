import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { StyledTabsModule } from 'ngx-tabkit/styled';
import { PROPERTIES } from '../generated/properties';
import { CodeBlock } from './code-block';

/** The first value of each is its default. */
const INPUTS = {
  variant: ['line', 'contained', 'material'],
  align: ['start', 'center', 'end', 'stretch'],
  size: ['medium', 'small', 'large'],
  overflow: ['buttons', 'auto', 'scroll', 'wrap'],
  bar: ['start', 'end', 'sticky', 'none'],
  orientation: ['horizontal', 'vertical'],
  activation: ['automatic', 'manual'],
  fill: ['false', 'true'],
} as const;

type Name = keyof typeof INPUTS;
type Choices = { [N in Name]: (typeof INPUTS)[N][number] };

const NAMES = Object.keys(INPUTS) as Name[];
const LABELS =
  'Overview Activity Members Billing Security Domains Webhooks Exports Audit Support'.split(' ');

@Component({
  selector: 'app-playground-example',
  imports: [CodeBlock, StyledTabsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground.html',
  styleUrl: './playground.css',
})
export class Playground {
  protected readonly inputs = INPUTS;
  protected readonly names = NAMES;
  protected readonly properties = PROPERTIES;
  protected readonly count = signal(3);
  protected readonly choices = signal(
    Object.fromEntries(NAMES.map((name) => [name, INPUTS[name][0]])) as Choices,
  );
  protected readonly styles = signal<Record<string, string>>({});
  protected readonly labels = computed(() => LABELS.slice(0, this.count()));

  protected readonly markup = computed(() => {
    const choices = this.choices();
    const attributes = NAMES.filter((name) => choices[name] !== INPUTS[name][0]).map((name) =>
      name === 'fill' ? ' fill' : ` ${name}="${choices[name]}"`,
    );
    const tabs = this.labels().map((label) => `  <tk-tab label="${label}">…</tk-tab>\n`);
    return `<tk-tabs aria-label="Project"${attributes.join('')}>\n${tabs.join('')}</tk-tabs>`;
  });

  protected readonly css = computed(() => {
    const lines = Object.entries(this.styles()).map(([name, value]) => `  ${name}: ${value};\n`);
    return `tk-tabs {\n${lines.join('')}}`;
  });

  protected choose(name: Name, value: string): void {
    this.choices.update((choices) => ({ ...choices, [name]: value }));
  }

  protected setStyle(name: string, value: string): void {
    const all = Object.entries({ ...this.styles(), [name]: value.trim() });
    this.styles.set(Object.fromEntries(all.filter(([, text]) => text)));
  }
}
