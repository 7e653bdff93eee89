import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';

const entryPoints = readdirSync(__dirname, { encoding: 'utf8', recursive: true })
  .filter((path) => path.endsWith('public-api.ts') && !path.startsWith('private'))
  .map((path) => join(__dirname, path));

it("each public directive's doc comment has an example, for the editor's tooltip", () => {
  const program = ts.createProgram(entryPoints, { noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const directives = entryPoints
    .flatMap((path) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path))),
    )
    .filter(({ name }) => !name.startsWith('ɵ'))
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .filter(({ valueDeclaration }) =>
      /^@(Directive|Component)\(/.test(valueDeclaration?.getText()),
    );

  expect(directives.length).toBeGreaterThan(30);
  const hasExample = (symbol) =>
    ts.displayPartsToString(symbol.getDocumentationComment(checker)).includes('```html');
  expect(directives.filter((one) => !hasExample(one)).map(({ name }) => name)).toEqual([]);
});
