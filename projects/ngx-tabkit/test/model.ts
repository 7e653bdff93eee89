/** What a group of tabs with unique values should do, in terms that share no code with the library. */
export class Model {
  open: string | undefined;
  focused: string | undefined;
  pending: { name: string; reason: string; question: number } | undefined;
  /** A bound value whose tab is not there yet. */
  awaited: string | undefined;
  questions = 0;
  events: object[] = [];
  readonly disabled = new Set<string>();
  readonly hidden = new Set<string>();
  readonly nativelyDisabled = new Set<string>();

  constructor(
    public names: string[],
    readonly options: { manual: boolean; guarded: boolean },
  ) {
    this.open = names[0];
  }

  get enabled() {
    return this.names.filter((name) => !this.disabled.has(name) && this.takesFocus(name));
  }

  takesFocus(name: string) {
    return this.names.includes(name) && !this.hidden.has(name) && !this.nativelyDisabled.has(name);
  }

  get index() {
    return this.names.indexOf(this.open);
  }

  get tabStop() {
    return this.focused ?? this.home;
  }

  private get home() {
    return this.takesFocus(this.open) ? this.open : this.enabled[0];
  }

  /** Set while the app's -1 keeps every tab closed. */
  private isClosed = false;
  /** Set while focus has no tab to go to. */
  private isParked = false;

  change(edit: () => void) {
    const before = [...this.names];
    const previousIndex = this.index;
    const wasHidden = this.hidden.has(this.open);
    edit();
    const isGone = !this.names.includes(this.open) || (this.hidden.has(this.open) && !wasHidden);

    if (this.names.includes(this.awaited)) {
      this.show(this.awaited, 'code', previousIndex);
      this.awaited = undefined;
    } else if (this.open && isGone) {
      const after = before.slice(previousIndex);
      const ahead = before.slice(0, previousIndex).reverse();
      const next = [...after, ...ahead].find((name) => this.enabled.includes(name));
      this.show(next, 'removal', previousIndex);
    } else if (!this.open && !this.isClosed) {
      this.show(this.enabled[0], 'code');
    }
    if (this.pending?.name === this.open || !this.names.includes(this.pending?.name)) {
      this.pending = undefined;
    }
    this.rescueFocus();
  }

  bindIndex(index: number) {
    this.pending = this.awaited = undefined;
    this.isClosed = index === -1;
    const clamped = Math.max(0, Math.min(index, this.names.length - 1));
    this.show(this.isClosed ? undefined : this.names[clamped], 'code');
    this.rescueFocus();
  }

  bindValue(name: string) {
    this.pending = undefined;
    this.isClosed = false;
    this.change(() => (this.awaited = name));
  }

  click(name: string, reason = 'pointer') {
    if (!this.enabled.includes(name)) return;
    this.focused = name;
    if (this.pending?.name === name) return;
    this.pending = undefined;
    if (this.options.guarded && name !== this.open) {
      this.pending = { name, reason, question: this.questions++ };
    } else {
      this.pick(name, reason);
    }
  }

  key(key: string) {
    if (key === 'Enter') return this.click(this.focused, 'keyboard');
    const at = this.names.indexOf(this.focused);
    const onward = [...this.names.slice(at + 1), ...this.names.slice(0, at)];
    const order = {
      ArrowRight: onward,
      ArrowLeft: [...onward].reverse(),
      Home: this.names,
      End: [...this.names].reverse(),
    }[key];
    const to = order.find((name) => this.enabled.includes(name));
    if (!to || to === this.focused) return;
    this.focused = to;
    if (!this.options.manual) this.click(to, 'keyboard');
  }

  answer(question: number, allowed: boolean) {
    if (this.pending?.question !== question) return;
    const { name, reason } = this.pending;
    this.pending = undefined;
    if (allowed && this.enabled.includes(name)) this.pick(name, reason);
  }

  private rescueFocus() {
    if (!this.isParked && (!this.focused || this.takesFocus(this.focused))) return;
    this.focused = this.home;
    this.isParked = !this.focused;
  }

  leave() {
    this.focused = undefined;
    this.isParked = false;
  }

  private pick(name: string, reason: string) {
    this.awaited = undefined;
    this.isClosed = false;
    this.show(name, reason);
  }

  private show(value: string | undefined, reason: string, previousIndex = this.index) {
    if (value && value !== this.open) {
      const index = this.names.indexOf(value);
      this.events.push({ index, value, previousIndex, previousValue: this.open, reason });
    }
    this.open = value;
  }
}
