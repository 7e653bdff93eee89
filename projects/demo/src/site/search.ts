import { ChangeDetectionStrategy, Component, computed, signal } from '@angular/core';
import { RouterLink } from '@angular/router';
import type { SECTIONS } from '../generated/sections';

type Section = (typeof SECTIONS)[number];

const MOST = 12;

/** A button that opens a search over the docs. The index is loaded then. */
@Component({
  selector: 'app-search',
  imports: [RouterLink],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button type="button" class="button" (click)="dialog.showModal(); load()">Search</button>
    <dialog #dialog aria-label="Search the docs" closedby="any">
      <div class="row">
        <input
          #box
          type="search"
          class="field"
          aria-label="Search the docs"
          (input)="query.set(box.value)"
          (keydown.enter)="$event.preventDefault(); list.querySelector('a')?.click()"
        />
        <button type="button" class="button" (click)="dialog.close()">Close</button>
      </div>
      <p role="status">{{ summary() }}</p>
      <ul #list>
        @for (found of results(); track found.section) {
          <li>
            <a
              routerLink="/{{ found.section.path }}"
              [fragment]="found.section.fragment"
              (click)="dialog.close()"
              >{{ found.section.page }}: {{ found.section.heading }}</a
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
  private readonly words = computed(() => this.query().toLowerCase().match(/\S+/g) ?? []);

  protected readonly results = computed(() => {
    const words = this.words();
    return this.sections()
      .map((section) => ({ section, score: scoreOf(section, words) }))
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .slice(0, MOST)
      .map(({ section }) => ({ section, excerpt: excerptOf(section.text, words[0]) }));
  });

  protected readonly summary = computed(() => {
    if (this.words().length === 0 || this.sections().length === 0) return '';
    const { length } = this.results();
    return length === 0 ? 'Nothing found' : length === 1 ? '1 result' : `${length} results`;
  });

  protected async load(): Promise<void> {
    this.sections.set((await import('../generated/sections')).SECTIONS);
  }
}

/** 0 unless every word is there. A word in the heading counts most. */
function scoreOf({ heading, text }: Section, words: readonly string[]): number {
  const scores = words.map(
    (word) =>
      (heading.toLowerCase().includes(word) ? 10 : 0) +
      Math.min(text.toLowerCase().split(word).length - 1, 5),
  );
  return scores.includes(0) ? 0 : scores.reduce((sum, score) => sum + score, 0);
}

function excerptOf(text: string, word: string): string {
  const start = text.lastIndexOf(' ', text.toLowerCase().indexOf(word) - 40) + 1;
  const end = start + 150;
  return `${start > 0 ? '…' : ''}${text.slice(start, end)}${end < text.length ? '…' : ''}`;
}
