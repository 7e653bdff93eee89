import { DebugNode } from '@angular/core';

/**
 * Finds a directive on an element by one of its public methods or getters. That spares us importing
 * its class from `@angular/forms` or `@angular/router`, which an app need not have.
 */
export function directiveOn<D>(element: Element, member: keyof D): D | undefined {
  // Not `getDebugNode`, which keeps every node that it has seen.
  const node = new DebugNode(element);
  const type = node.providerTokens.find(
    (token) => typeof token === 'function' && member in (token.prototype ?? {}),
  );
  return type && node.injector.get(type);
}
