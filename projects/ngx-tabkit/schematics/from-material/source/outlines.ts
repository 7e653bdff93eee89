export const MATERIAL = '@angular/material/tabs';

export const HARNESSES = `${MATERIAL}/testing`;

export const MATERIAL_NAMES =
  `MatTabsModule MatTabGroup MatTab MatTabLabel MatTabContent MatTabNav MatTabLink
  MatTabNavPanel MatTabChangeEvent MatTabHeader MatTabBody MatInkBar MatPaginatedTabHeader
  MAT_TAB MAT_TAB_GROUP MAT_TABS_CONFIG MAT_TAB_LABEL MAT_TAB_CONTENT`.split(/\s+/);

/** As much of these packages as the questions here need, so that none has to be installed. */
export const OUTLINES: Record<string, string> = {
  [MATERIAL]: MATERIAL_NAMES.map(
    (name) => `export declare class ${name} { selectedIndex: number; index: number }`,
  ).join('\n'),
  '@angular/core': `
    export interface Signal<T> { (): T }
    export interface WritableSignal<T> extends Signal<T> { set(value: T): void; asReadonly(): Signal<T> }
    export type InputSignal<T> = Signal<T>;
    export type ModelSignal<T> = WritableSignal<T>;
    export declare function signal<T>(value: T): WritableSignal<T>;
    export declare function computed<T>(value: () => T): Signal<T>;
    export declare function linkedSignal<T>(value: () => T): WritableSignal<T>;
    export declare function inject<T>(type: abstract new (...args: never[]) => T): T;
    export interface QueryList<T> extends Iterable<T> {
      first: T; last: T; get(index: number): T | undefined; toArray(): T[];
      forEach(step: (item: T) => void): void; find(test: (item: T) => boolean): T | undefined;
    }
    export interface ComponentRef<T> { instance: T }
    type Locator<T> = string | (abstract new (...args: never[]) => T);
    interface Child {
      <T>(locator: Locator<T>, options?: object): Signal<T | undefined>;
      required<T>(locator: Locator<T>, options?: object): Signal<T>;
    }
    export declare const viewChild: Child, contentChild: Child;
    export declare function viewChildren<T>(locator: Locator<T>): Signal<readonly T[]>;
    export declare function contentChildren<T>(locator: Locator<T>): Signal<readonly T[]>;
    export declare const input: {
      <T>(): Signal<T | undefined>;
      <T>(value: T, options?: object): Signal<T>;
      required<T>(options?: object): Signal<T>;
    };
    export declare const model: {
      <T>(): WritableSignal<T | undefined>;
      <T>(value: T, options?: object): WritableSignal<T>;
      required<T>(options?: object): WritableSignal<T>;
    };`,
  '@angular/core/testing': `
    export interface ComponentFixture<T> { componentInstance: T }
    export declare const TestBed: {
      createComponent<T>(type: new (...args: never[]) => T): ComponentFixture<T>;
    };`,
  '@angular/cdk/testing': `
    type Query<T> = abstract new (...args: never[]) => T;
    export interface HarnessLoader {
      getHarness<T>(query: Query<T>): Promise<T>;
      getHarnessOrNull<T>(query: Query<T>): Promise<T | null>;
      getAllHarnesses<T>(query: Query<T>): Promise<T[]>;
      getChildLoader(selector: string): Promise<HarnessLoader>;
    }`,
  '@angular/cdk/testing/testbed': `
    import { HarnessLoader } from '@angular/cdk/testing';
    export declare const TestbedHarnessEnvironment: Record<'loader' | 'documentRootLoader', (fixture: unknown) => HarnessLoader>;`,
  [HARNESSES]: `
    declare class Harness { static with<T>(this: T, filters?: object): T }
    export declare class MatTabHarness extends Harness { private tab: void }
    export declare class MatTabLinkHarness extends Harness { private link: void }
    export declare class MatTabGroupHarness extends Harness {
      getTabs(filters?: object): Promise<MatTabHarness[]>; getSelectedTab(): Promise<MatTabHarness>;
    }
    export declare class MatTabNavBarHarness extends Harness {
      getLinks(filters?: object): Promise<MatTabLinkHarness[]>; getActiveLink(): Promise<MatTabLinkHarness>;
    }`,
  rxjs: `
    export declare class Observable<T> { private value: T }
    export declare class Subject<T> extends Observable<T> { asObservable(): Observable<T> }
    export declare class ReplaySubject<T> extends Subject<T> {}
    export declare class BehaviorSubject<T> extends Subject<T> { constructor(value: T) }
    export declare function of<T>(...values: T[]): Observable<T>;`,
};

export const outlinePath = (name: string): string => `/.outlines/${name}.d.ts`;
