// Several of Material's elements become one of ours. A selector can be rewritten for that, but not the
// steps that a test takes from the element it finds, or to it.
import ts from 'typescript';
import type { Code } from '../source/code';
import { textOf } from '../source/syntax';
import { type Layer, LAYERS } from '../styles/layers';
import { type Compound, layerOf, parseSelectors, textOfPart } from './css';
import { downstreamOf, nameOf, receiverOf, upstreamOf } from './flow';
import { SEARCH } from './queries';
import { rolesAskedIn } from './signs';

const OUTWARD =
  /^(parent(s|sUntil|Element|Node)?|offsetParent|siblings|(next|prev)(All|Until)?|(next|previous)(Element)?Sibling)$/;
const INWARD =
  /^(children|child(Nodes|ElementCount)|(first|last)(Element)?Child|(inner|outer)HTML)$/;
/** Material's boxes are of these elements, so a selector for them may mean one. */
const GENERIC = /^(div|span|\*)$/;

/** Whether a selector, with what is chained to it, depends on how Material nests its elements. */
export function dependsOnStructure(code: Code, selector: ts.StringLiteralLike): boolean {
  const searches = downstreamOf(code, selector, ts.isCallExpression).filter(ts.isCallExpression);
  return parseSelectors(selector.text).some((compounds) => {
    const layers = compounds.map(layerOf);
    const [first, last] = [layers[0], layers.at(-1)];
    const index = layers.findLastIndex(Boolean);
    const next = compounds.at(index + 1);
    if (index >= 0 && next && layers[index]?.box !== 'panel' && isGeneric(next)) return true;
    // One element held all the panels, and each is now an element of its own.
    if (last === LAYERS.wrapper) return true;
    return searches.some(
      (search) =>
        (last && stepsFrom(code, search, last)) ||
        (first && first.depth > 0 && startsInBox(code, search, first)),
    );
  });
}

function isGeneric(compound: Compound): boolean {
  return compound.every((part) => part.type === 'pseudo' || GENERIC.test(textOfPart(part)));
}

function stepsFrom(code: Code, search: ts.CallExpression, layer: Layer): boolean {
  // An element of the app's own template has the same parent and siblings as before.
  const keepsPlace = layer.isApps && layer.box !== 'item';
  const isSearch = (node: ts.Node): node is ts.CallExpression =>
    ts.isCallExpression(node) &&
    (SEARCH.test(nameOf(node)) || nameOf(node) === 'closest') &&
    selectorIn(node) !== undefined;
  const start =
    nameOf(search) === 'css' && ts.isCallExpression(search.parent) ? search.parent : search;
  return downstreamOf(code, start, isSearch).some((node) => {
    if (node !== start && isSearch(node)) {
      const text = selectorIn(node) ?? '';
      const isPath = /^(\.\.|xpath=|\/\/|>|:scope)/.test(text);
      return (
        isPath || (layer.box !== 'panel' && parseSelectors(text).some(([one]) => isGeneric(one)))
      );
    }
    const name = ts.isPropertyAccessExpression(node) ? node.name.text : '';
    return (OUTWARD.test(name) && !keepsPlace) || (INWARD.test(name) && layer.box !== 'navPanel');
  });
}

function selectorIn(call: ts.CallExpression): string | undefined {
  const given = call.arguments.at(0);
  return given && ts.isCallExpression(given) ? selectorIn(given) : textOf(given);
}

/** Whether a search starts from an element that the one it looks for has become. */
function startsInBox(code: Code, search: ts.CallExpression, layer: Layer): boolean {
  const call =
    nameOf(search) === 'css' && ts.isCallExpression(search.parent) ? search.parent : search;
  // In Cypress, `within` narrows each query in its callback.
  const scope = ts.findAncestor(
    call,
    (one) => ts.isCallExpression(one) && nameOf(one) === 'within',
  );
  return [call, scope]
    .flatMap((one) => (one && ts.isCallExpression(one) && receiverOf(one)) || [])
    .flatMap((receiver) =>
      // A harness searches below its host.
      receiver.kind === ts.SyntaxKind.ThisKeyword
        ? (ts.findAncestor(receiver, ts.isClassLike)?.members ?? [])
            .filter(({ name }) => name?.getText() === 'hostSelector')
            .flatMap((member) => upstreamOf(code, member))
        : upstreamOf(code, receiver),
    )
    .filter(ts.isStringLiteralLike)
    .some(
      (text) =>
        rolesAskedIn(text.getSourceFile()).includes(text) ||
        parseSelectors(text.text).some((one) => layerOf(one[one.length - 1])?.box === layer.box),
    );
}
