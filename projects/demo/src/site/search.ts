import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { Router, RouterLink } from '@angular/router';
import { searchIn, type Section, wordsOf } from './search-ranking';

const MOST = 12;

/** A button that opens a search over the docs. The index is loaded then. */
@Component({
  selector: 'app-search',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" class="button" (click)="dialog.showModal(); box.select(); load()">
      Search
    </button>
    <dialog #dialog aria-label="Search the docs" closedby="any">
      <div class="row">
        <input
          #box
          type="search"
          class="field"
          aria-label="Search the docs"
          (input)="query.set(box.value)"
          (keydown.enter)="$event.preventDefault(); openFirst(dialog)"
        />
        <button type="button" class="button" (click)="dialog.close()">Close</button>
      </div>
      <p role="status">{{ summary() }}</p>
      <ul>
        @for (found of results(); track found.section) {
          <li>
            <a
              routerLink="/{{ found.section.path }}"
              [fragment]="found.section.fragment"
              (click)="dialog.close()"
              >{{ found.label }}</a
            >
            <p>{{ found.excerpt }}</p>
          </li>
        }
      </ul>
    </dialog>
  `,
  styles: `
    dialog {
      width: min(40rem, 100%);
      margin-top: 8vh;
      max-height: 80vh;
      border: 1px solid var(--line);
      border-radius: 0.75rem;
      background: var(--page);
      color: inherit;
    }
    dialog::backdrop {
      background: #0007;
    }
    .row {
      margin: 0;
    }
    .field {
      flex: 1;
      margin: 0;
    }
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    p {
      margin: 0.25rem 0 0.75rem;
      color: var(--muted);
      font-size: 0.85rem;
      overflow-wrap: anywhere;
    }
  `,
})
export class Search {
  protected readonly query = signal('');
  private readonly sections = signal<readonly Section[]>([]);
  private readonly router = inject(Router);
  private readonly words = computed(() => wordsOf(this.query()));
  private readonly search = computed(() => searchIn(this.sections()));

  protected readonly results = computed(() =>
    this.search()(this.words())
      .slice(0, MOST)
      .map((section) => ({
        section,
        label: labelOf(section),
        excerpt: excerptOf(section.text, this.words()[0]),
      })),
  );

  protected readonly summary = computed(() => {
    if (this.words().length === 0 || this.sections().length === 0) return '';
    const { length } = this.results();
    return length === 0 ? 'Nothing found' : length === 1 ? '1 result' : `${length} results`;
  });

  protected async load(): Promise<void> {
    this.sections.set((await import('../generated/sections')).SECTIONS);
  }

  /** Enter may come before the index has loaded, or before the last letter's results are drawn. */
  protected async openFirst(dialog: HTMLDialogElement): Promise<void> {
    await this.load();
    const first = this.results().at(0)?.section;
    if (!first || !dialog.open) return;
    dialog.close();
    await this.router.navigateByUrl(`/${first.path}#${first.fragment}`);
  }
}

function labelOf({ page, heading }: Section): string {
  return page === heading ? page : `${page}: ${heading}`;
}

function excerptOf(text: string, word: string): string {
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(word) - 40) + 1;
  const end = start + 150;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}
