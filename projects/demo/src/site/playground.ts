import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router } from '@angular/router';
import { PROPERTIES } from '../generated/properties';
import { CodeBlock } from './code-block';
import { cssOf, importsOf, markupOf } from './playground-code';
import {
  choicesOf,
  DIRECTIVES,
  INPUTS,
  namesOf,
  type OptionName,
  OPTIONS,
  stylesOf,
  TABS,
} from './playground-options';
import { PlaygroundPreview } from './playground-preview';

/** Keeps its choices in the query string, so that they survive Back and a reload, and can be shared. */
@Component({
  selector: 'app-playground-example',
  imports: [CodeBlock, PlaygroundPreview],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './playground.html',
  styleUrl: './playground.css',
})
export class Playground {
  protected readonly properties = PROPERTIES;
  protected readonly groups = [
    { legend: 'Inputs', names: namesOf(INPUTS) },
    { legend: 'Tabs', names: namesOf(TABS) },
    { legend: 'Directives', names: namesOf(DIRECTIVES) },
  ].map(({ legend, names }) => ({
    legend,
    options: names.map((name) => ({ name, values: offered(name) })),
  }));

  private readonly router = inject(Router);
  /** Changed ahead of the URL, so that a second change does not start from stale choices. */
  protected readonly params = linkedSignal(
    toSignal(inject(ActivatedRoute).queryParams, { requireSync: true }),
  );
  protected readonly choices = computed(() => choicesOf(this.params()));
  protected readonly styles = computed(() => stylesOf(this.params()));
  protected readonly markup = computed(() => markupOf(this.choices()));
  protected readonly imports = computed(() => importsOf(this.choices()));
  protected readonly css = computed(() => cssOf(this.choices(), this.styles()));

  protected choose(name: OptionName, value: string): void {
    this.set(name, value === OPTIONS[name][0] ? '' : value);
  }

  protected set(name: string, value: string): void {
    this.params.update((params) => ({ ...params, [name]: value || undefined }));
    void this.router.navigate([], {
      queryParams: this.params(),
      replaceUrl: true,
      scroll: 'manual',
    });
  }
}

function offered(name: OptionName): readonly string[] {
  return name === 'tabs' ? [...OPTIONS.tabs].sort((a, b) => +a - +b) : OPTIONS[name];
}
