import { posix } from 'node:path';
import ts from 'typescript';
import { Template } from '../template/template';
import { Code } from './code';
import type { SourceText } from './files';
import { findAll, propertyOf, textOf } from './syntax';

/** Matches a template that has anything of Material's tabs. */
export const MARKUP =
  /<mat-tab(?!le)|[\s*[](mat-tab-(nav-bar|link|label)|matTab(Link|Label|Content))(?![\w-])/;

/** A class with `@Component` or `@Directive`. */
export interface Component {
  readonly type: ts.ClassDeclaration;
  readonly metadata: ts.ObjectLiteralExpression;
  readonly template: Template | undefined;
}

/** An NgModule, or a test's module. */
export interface Module {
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

  private readonly external = new Map<SourceText, Template>();

  /** @param folder Only the uses in here are moved. */
  constructor(
    readonly files: ReadonlyMap<string, SourceText>,
    private readonly folder: string,
  ) {
    this.code = new Code(files);
    for (const source of this.code.sources) {
      if (/@|TestingModule/.test(source.text)) {
        for (const call of findAll(source, ts.isCallExpression)) this.read(call);
      }
    }
    for (const file of files.values()) {
      if (file.path.endsWith('.html') && MARKUP.test(file.text)) this.templateIn(file);
    }
  }

  isInFolder({ path }: SourceText): boolean {
    return path.startsWith(this.folder);
  }

  ownersOf(template: Template): Component[] {
    return this.components.filter((component) => component.template === template);
  }

  /** The metadata whose `imports` decide what a component's template can use. */
  scopesOf({ type, metadata }: Component): ts.ObjectLiteralExpression[] {
    if (propertyOf(metadata, 'imports')) return [metadata];
    return this.modules
      .filter(({ declarations }) => declarations.includes(type))
      .map((module) => module.metadata);
  }

  private read(call: ts.CallExpression): void {
    const [metadata] = call.arguments;
    if (!metadata || !ts.isObjectLiteralExpression(metadata)) return;
    const type = ts.isDecorator(call.parent) && call.parent.parent;
    const name =
      (type || ts.isPropertyAccessExpression(call.expression)) &&
      this.code.exportedName(call.expression);

    if (name === 'NgModule' || name === 'configureTestingModule') {
      this.modules.push({
        metadata,
        declarations: this.code.itemsOf(propertyOf(metadata, 'declarations')),
      });
    } else if (
      (name === 'Component' || name === 'Directive') &&
      type &&
      ts.isClassDeclaration(type)
    ) {
      this.components.push({ type, metadata, template: this.templateOf(metadata) });
    }
  }

  private templateOf(metadata: ts.ObjectLiteralExpression): Template | undefined {
    const file = this.code.fileOf(metadata);
    const url = textOf(propertyOf(metadata, 'templateUrl'));
    const external = url && this.files.get(posix.join(posix.dirname(file.path), url));
    if (external) return this.templateIn(external);

    const inline = propertyOf(metadata, 'template');
    if (!inline) return undefined;
    const constant = ts.isIdentifier(inline) && this.code.declarationOf(inline);
    const node = (constant && ts.isVariableDeclaration(constant) && constant.initializer) || inline;
    const span = { start: node.getStart() + 1, end: node.getEnd() - 1 };
    const home = this.code.fileOf(node);
    const known = this.templates.find(
      (other) => other.file === home && other.span.start === span.start,
    );
    const isPlain =
      ts.isNoSubstitutionTemplateLiteral(node) ||
      (ts.isStringLiteral(node) && !node.getText().includes('\\'));
    const problem = isPlain ? undefined : 'the template is built from pieces or has escapes';
    return known ?? this.add(new Template(home, span, node.getText()[0], problem));
  }

  private templateIn(file: SourceText): Template {
    const template =
      this.external.get(file) ?? this.add(new Template(file, { start: 0, end: file.text.length }));
    this.external.set(file, template);
    return template;
  }

  private add(template: Template): Template {
    this.templates.push(template);
    return template;
  }
}
