// All that the engine knows of the group and its parts.
import type { WritableSignal } from '@angular/core';
import type { StripTab, TabActivation, TabOrientation } from 'ngx-tabkit/private';
import type { PanelState } from '../rules/panel-state';
import type { TabRecord } from '../rules/tab-record';
import type { TabChange, TabGuard } from '../rules/types';

/** The group's inputs and outputs. */
export interface GroupView {
  readonly selectedIndex: WritableSignal<number>;
  readonly selectedValue: WritableSignal<unknown>;
  readonly selectionChange: { emit(change: TabChange): void };
  activation(): TabActivation;
  orientation(): TabOrientation;
  wrap(): boolean;
  focusableDisabled(): boolean;
  keepAlive(): boolean;
  idPrefix(): string | undefined;
  canChange(): TabGuard<never> | null | undefined;
  /** The directives in the group's content, as declared. Those of nested groups are among them. */
  readonly declaredParts: readonly object[];
}

interface BaseView {
  /** The directive, which is what the app is given. The engine only hands it on. */
  readonly part: object;
  readonly element: HTMLElement;
  readonly id: string;
  readonly value: unknown;
  /** Sees to it that the part has an `id`. */
  identify(makeId: (stem: 'tab' | 'panel') => string): void;
}

export interface TriggerView extends BaseView {
  readonly kind: 'trigger';
  readonly part: StripTab;
  /** Says where the trigger stands, before the open tab is chosen. */
  place(tab: PairedTab): void;
  show(scene: TriggerScene): void;
  showTabStop(isStop: boolean): void;
}

export interface PanelView extends BaseView {
  readonly kind: 'panel';
  readonly shared: boolean;
  readonly state: PanelState | undefined;
  readonly hasBeenOpen: boolean;
  /** Its lazy content, each with its own `keepAlive`, if it has one. */
  readonly contents: Iterable<{ keepAlive(): boolean | undefined }>;
  /** Whether there is anything in it, counting lazy content that is yet to be created. */
  hasContent(): boolean;
  show(scene: PanelScene): void;
  /** To be called after each check too, in which an open panel may have been filled or emptied. */
  showTabStop(isOpen: boolean): void;
}

export type PartView = TriggerView | PanelView;

/** A trigger with its panel, as they stood after one pass. */
export interface PairedTab extends TabRecord {
  readonly trigger: TriggerView;
  readonly panel: PanelView | undefined;
  /** The trigger's element cannot take focus: it is hidden, inert or natively disabled. */
  readonly unfocusable: boolean;
}

/** Checks new lazy content for the first time, and returns the step that follows the app's listeners. */
export type FirstCheck = () => () => void;

export interface TriggerScene {
  readonly tab: PairedTab;
  readonly isSelected: boolean;
  readonly isPending: boolean;
  readonly orientation: TabOrientation;
}

export interface PanelScene {
  readonly state: PanelState;
  /** The tab that the panel serves. A shared panel serves only the open one. */
  readonly tab: PairedTab | undefined;
  readonly tabs: readonly PairedTab[];
  readonly orientation: TabOrientation;
  /** Which way the last switch went. */
  readonly direction: 'forward' | 'backward';
  readonly keepAlive: boolean;
}
