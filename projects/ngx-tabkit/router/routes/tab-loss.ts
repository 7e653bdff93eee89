import type { UrlTree } from '@angular/router';

/** The selected tab's link and the number of tabs, at a time when that tab was the URL's. */
interface Agreement {
  readonly link: string | undefined;
  readonly count: number;
}

type Loss =
  | { readonly is: 'none' }
  /** The selected tab was removed or hidden, and the router has been sent to its neighbour. */
  | { readonly is: 'leaving' | 'left'; readonly link?: string; readonly url: UrlTree }
  /** The router has refused to go, so the page shows with no tab. */
  | { readonly is: 'stranded' };

/** Notices that the selected route tab has gone, and knows what has come of that. */
export class TabLoss {
  #agreement: Agreement | undefined;
  #loss: Loss = { is: 'none' };

  /** @param links The link of each tab, as they now stand. */
  constructor(private readonly links: () => (string | undefined)[]) {}

  get isStranded(): boolean {
    return this.#loss.is === 'stranded';
  }

  /**
   * The selected tab is the URL's. Returns the URL to go back to, if a lost tab has returned, as in a
   * list that reloads in steps.
   */
  agree(link: string | undefined): UrlTree | undefined {
    const links = this.links();
    const loss = this.#loss;
    this.#agreement = { link, count: links.length };
    if (link !== undefined && loss.is === 'stranded') this.forget();
    if (!('url' in loss) || !loss.link || !links.includes(loss.link)) return undefined;
    this.forget();
    return loss.url;
  }

  /** The selection is about to follow the URL, so a difference between the two is no loss. */
  endAgreement(): void {
    this.#agreement = undefined;
  }

  /** Whether the selected tab was removed or hidden, rather than given another link or built anew. */
  hasHappened(wasHiddenAt: (index: number) => boolean): boolean {
    const agreement = this.#agreement;
    if (agreement?.link === undefined) return false;
    const links = this.links();
    const index = links.indexOf(agreement.link);
    return index >= 0 ? wasHiddenAt(index) : links.length < agreement.count;
  }

  /** The router is sent away from the lost tab's URL. Of several losses in a row, the first is kept. */
  leave(url: UrlTree): void {
    const loss = this.#loss;
    const link = this.#agreement?.link;
    const isRemoved = !this.links().includes(link);
    this.#loss =
      'link' in loss && loss.link
        ? { ...loss, is: 'leaving' }
        : { is: 'leaving', url, link: isRemoved ? link : undefined };
  }

  /** The router has come to rest. `isByGroup` if that was to follow a selection that no guard is asked about. */
  afterNavigation(isByGroup: boolean, hasMoved: boolean): void {
    const loss = this.#loss;
    if (loss.is === 'leaving' && !hasMoved) this.#loss = { is: 'stranded' };
    else if (loss.is === 'stranded' ? hasMoved : !isByGroup) this.forget();
    else if (loss.is === 'leaving') this.#loss = { ...loss, is: 'left' };
  }

  forget(): void {
    this.#loss = { is: 'none' };
  }
}
