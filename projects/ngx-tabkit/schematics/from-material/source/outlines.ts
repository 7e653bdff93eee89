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
    export interface ComponentHarnessConstructor<T> { new (...args: never[]): T }
    export type HarnessQuery<T> = ComponentHarnessConstructor<T> | HarnessPredicate<T>;
    export type AsyncFactoryFn<T> = () => Promise<T>;
    export interface TestElement { text(): Promise<string> }
    export declare class HarnessPredicate<T> {
      constructor(harnessType: ComponentHarnessConstructor<T>, options: object);
      harnessType: ComponentHarnessConstructor<T>;
      add(description: string, test: (harness: T) => unknown): this;
      addOption<O>(name: string, option: O | undefined, test: (harness: T, option: O) => unknown): this;
      filter(harnesses: T[]): Promise<T[]>;
    }
    export type LocatorFnResult<Q extends unknown[]> = {
      [I in keyof Q]: Q[I] extends HarnessQuery<infer T> ? T : TestElement;
    }[number];
    export declare class LocatorFactory {
      documentRootLocatorFactory(): LocatorFactory;
      locatorFor<Q extends unknown[]>(...queries: Q): () => Promise<LocatorFnResult<Q>>;
      locatorForOptional<Q extends unknown[]>(...queries: Q): () => Promise<LocatorFnResult<Q> | null>;
      locatorForAll<Q extends unknown[]>(...queries: Q): () => Promise<LocatorFnResult<Q>[]>;
      rootHarnessLoader(): Promise<HarnessLoader>;
      harnessLoaderFor(selector: string): Promise<HarnessLoader>;
      harnessLoaderForOptional(selector: string): Promise<HarnessLoader | null>;
      harnessLoaderForAll(selector: string): Promise<HarnessLoader[]>;
    }
    export interface HarnessLoader {
      getHarness<T>(query: HarnessQuery<T>): Promise<T>;
      getHarnessOrNull<T>(query: HarnessQuery<T>): Promise<T | null>;
      getHarnessAtIndex<T>(query: HarnessQuery<T>, index: number): Promise<T>;
      getAllHarnesses<T>(query: HarnessQuery<T>): Promise<T[]>;
      countHarnesses<T>(query: HarnessQuery<T>): Promise<number>;
      hasHarness<T>(query: HarnessQuery<T>): Promise<boolean>;
      getChildLoader(selector: string): Promise<HarnessLoader>;
      getAllChildLoaders(selector: string): Promise<HarnessLoader[]>;
    }
    export declare class ComponentHarness extends LocatorFactory {
      locatorFactory: LocatorFactory;
      host(): Promise<TestElement>;
    }
    export declare class ContentContainerComponentHarness<S = string> extends ComponentHarness {
      getRootHarnessLoader(): Promise<HarnessLoader>;
    }
    export interface ContentContainerComponentHarness<S = string> extends HarnessLoader {}
    export declare function parallel<T extends readonly unknown[] | []>(
      values: () => T,
    ): Promise<{ -readonly [I in keyof T]: Awaited<T[I]> }>;
    export declare function manualChangeDetection<T>(step: () => Promise<T>): Promise<T>;`,
  '@angular/cdk/testing/testbed': `
    import { ComponentHarnessConstructor, HarnessLoader } from '@angular/cdk/testing';
    export declare const TestbedHarnessEnvironment: {
      loader(fixture: unknown, options?: object): HarnessLoader;
      documentRootLoader(fixture: unknown, options?: object): HarnessLoader;
      harnessForFixture<T>(fixture: unknown, type: ComponentHarnessConstructor<T>, options?: object): Promise<T>;
    };`,
  [HARNESSES]: `
    import * as cdk from '@angular/cdk/testing';
    type With = <T>(this: cdk.ComponentHarnessConstructor<T>, filters?: object) => cdk.HarnessPredicate<T>;
    export declare class MatTabHarness extends cdk.ContentContainerComponentHarness {
      static with: With;
      getLabel(): Promise<string>; getTextContent(): Promise<string>;
      getAriaLabel(): Promise<string | null>; getAriaLabelledby(): Promise<string | null>;
      isSelected(): Promise<boolean>; isDisabled(): Promise<boolean>; select(): Promise<void>;
    }
    export declare class MatTabLinkHarness extends cdk.ComponentHarness {
      static with: With;
      getLabel(): Promise<string>; click(): Promise<void>;
      isActive(): Promise<boolean>; isDisabled(): Promise<boolean>;
    }
    export declare class MatTabGroupHarness extends cdk.ComponentHarness {
      static with: With;
      getTabs(filters?: object): Promise<MatTabHarness[]>; getSelectedTab(): Promise<MatTabHarness>;
      selectTab(filters?: object): Promise<void>;
    }
    export declare class MatTabNavBarHarness extends cdk.ComponentHarness {
      static with: With;
      getLinks(filters?: object): Promise<MatTabLinkHarness[]>; getActiveLink(): Promise<MatTabLinkHarness>;
      clickLink(filters?: object): Promise<void>; getPanel(): Promise<cdk.ContentContainerComponentHarness>;
    }`,
  rxjs: `
    export declare class Observable<T> { private value: T }
    export declare class Subject<T> extends Observable<T> { asObservable(): Observable<T> }
    export declare class ReplaySubject<T> extends Subject<T> {}
    export declare class BehaviorSubject<T> extends Subject<T> { constructor(value: T) }
    export declare function of<T>(...values: T[]): Observable<T>;`,
};

export const outlinePath = (name: string): string => `/.outlines/${name}.d.ts`;
