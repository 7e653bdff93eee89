import { posix } from 'node:path';
import ts from 'typescript';
import type { Markup } from '../template/markup';
import { Template } from '../template/template';
import { Code } from './code';
import type { SourceText } from './files';
import { lineageOf } from './lineage';
import { matcherOf } from './matching';
import { hasMarkup } from './material';
import { derived, indexBy, memo } from './memo';
import type { Project } from './project';
import { findAll, propertyOf } from './syntax';
import { markTests } from './test-code';

/** A class with `@Component` or `@Directive`. */
export interface Component {
  readonly type: ts.ClassDeclaration;
  readonly name: string;
  readonly selector: string;
  readonly metadata: ts.ObjectLiteralExpression;
  readonly template: Template | undefined;
}

/** An NgModule, or a test's module. */
export interface Module {
  readonly type: ts.Node | undefined;
  readonly metadata: ts.ObjectLiteralExpression;
  readonly declarations: readonly ts.Node[];
}

/** The app: its files, its components with their templates, and its modules. */
export class Workspace {
  readonly code: Code;
  readonly components: Component[] = [];
  readonly modules: Module[] = [];
  /** Every template, and every other HTML file with Material's tabs. */
  readonly templates: Template[] = [];

  readonly ownersOf: (template: Template) => Component[];
  /** The components that are a class, or extend it. */
  readonly heirsOf: (type: ts.Node) => Component[];
  /** The components and directives whose selector matches an element, wherever they are imported. */
  readonly directivesOn: (node: Markup) => Component[];

  readonly #modulesOf: (type: ts.Node) => Module[];
  readonly #templateIn = memo((file: SourceText) =>
    this.#add(new Template(file, { start: 0, end: file.text.length }, '', file.problem)),
  );
  readonly #templateAt = memo((node: ts.Expression) => {
    const span = { start: node.getStart() + 1, end: node.getEnd() - 1 };
    const isPlain =
      ts.isNoSubstitutionTemplateLiteral(node) ||
      (ts.isStringLiteral(node) && !node.getText().includes('\\'));
    const problem = isPlain ? undefined : 'the template is built from pieces or has escapes';
    return this.#add(new Template(this.code.fileOf(node), span, node.getText()[0], problem));
  });

  /** The elements that a component or a directive is on. */
  readonly placesOf = memo((held: Component): { template: Template; node: Markup }[] => {
    // Most templates need not be parsed.
    const words = held.selector.match(/[\w-]+/g) ?? [];
    return this.templates
      .filter(({ text }) => words.some((word) => text.includes(word)))
      .flatMap((template) => template.nodes.map((node) => ({ template, node })))
      .filter(({ node }) => this.directivesOn(node).includes(held));
  });

  /** A component, and those that have it in their template, however deep. */
  readonly holdersOf = memo((first: Component): ReadonlySet<Component> => {
    const found = new Set([first]);
    for (const held of found) {
      for (const { template } of this.placesOf(held)) {
        this.ownersOf(template).forEach((owner) => found.add(owner));
      }
    }
    return found;
  });

  /** @param folder Only the uses in here are moved. */
  constructor(
    readonly files: ReadonlyMap<string, SourceText>,
    readonly project: Project,
    private readonly folder: string,
  ) {
    this.code = new Code(files);
    markTests(files, this.code);
    for (const source of this.code.sources) {
      if (/Component|Directive|Module/.test(source.text)) {
        for (const call of findAll(source, ts.isCallExpression)) this.#read(call);
      }
    }
    for (const file of files.values()) {
      if (file.path.endsWith('.html') && hasMarkup(file.text)) this.#templateIn(file);
    }
    this.ownersOf = indexBy(this.components, ({ template }) => (template ? [template] : []));
    this.heirsOf = indexBy(this.components, ({ type }): ts.Node[] => lineageOf(this.code, type));
    this.directivesOn = derived(matcherOf(this.components, ({ selector }) => selector));
    this.#modulesOf = indexBy(this.modules, ({ declarations }) => declarations);
  }

  isInFolder({ path }: SourceText): boolean {
    return path.startsWith(this.folder);
  }

  /** The metadata whose `imports` decide what a component's template can use. */
  scopesOf({ type, metadata }: Component): ts.ObjectLiteralExpression[] {
    if (propertyOf(metadata, 'imports')) return [metadata];
    return this.#modulesOf(type).map((module) => module.metadata);
  }

  /** The file that a URL in a component's metadata leads to. */
  fileAt(url: ts.Expression): SourceText | undefined {
    const path = this.code.constantOf(url);
    const folder = posix.dirname(this.code.fileOf(url).path);
    return path === undefined ? undefined : this.files.get(posix.join(folder, path));
  }

  #read(call: ts.CallExpression): void {
    const { code } = this;
    const [metadata] = call.arguments;
    if (!metadata || !ts.isObjectLiteralExpression(metadata)) return;
    const type = ts.isDecorator(call.parent) ? call.parent.parent : undefined;
    const name =
      (type || ts.isPropertyAccessExpression(call.expression)) &&
      code.exportedName(call.expression);

    if (name === 'NgModule' || name === 'configureTestingModule') {
      const declarations = code.itemsOf(propertyOf(metadata, 'declarations'));
      this.modules.push({ type, metadata, declarations });
    } else if (
      (name === 'Component' || name === 'Directive') &&
      type &&
      ts.isClassDeclaration(type)
    ) {
      const selector = propertyOf(metadata, 'selector');
      this.components.push({
        type,
        metadata,
        name: type.name?.text ?? 'a component',
        selector: (selector && code.constantOf(selector)) ?? '',
        template: this.#templateOf(metadata),
      });
    }
  }

  #templateOf(metadata: ts.ObjectLiteralExpression): Template | undefined {
    const url = propertyOf(metadata, 'templateUrl');
    const external = url && this.fileAt(url);
    if (external) return this.#templateIn(external);

    const inline = url ? undefined : propertyOf(metadata, 'template');
    const constant = inline && ts.isIdentifier(inline) && this.code.declarationOf(inline);
    const value = constant && ts.isVariableDeclaration(constant) && constant.initializer;
    const node = value || inline;
    return node && this.#templateAt(node);
  }

  #add(template: Template): Template {
    this.templates.push(template);
    return template;
  }
}
