import type { CDPSession } from '@playwright/test';

/** V8's format: `nodes` and `edges` are flat lists of records, whose fields `meta` names. */
interface HeapSnapshot {
  snapshot: { meta: { node_fields: string[]; edge_fields: string[]; node_types: [string[]] } };
  nodes: number[];
  edges: number[];
  strings: string[];
}

async function takeSnapshot(session: CDPSession): Promise<HeapSnapshot> {
  const chunks: string[] = [];
  const collect = ({ chunk }: { chunk: string }): number => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', collect);
  return JSON.parse(chunks.join(''));
}

/**
 * The size of the heap's objects, closures, arrays and strings. Two things that change without any
 * leak are left out: compiled code, which grows as V8 optimises, and the tables of weak collections,
 * whose capacity follows the longest pause between garbage collections. Their entries do count.
 */
export async function dataBytes(session: CDPSession): Promise<number> {
  const { snapshot, nodes, edges, strings } = await takeSnapshot(session);
  const { node_fields: nodeFields, edge_fields: edgeFields, node_types: nodeTypes } = snapshot.meta;
  const read = (node: number, field: string): number => nodes[node + nodeFields.indexOf(field)];
  const typeOf = (node: number): string => nodeTypes[0][read(node, 'type')];

  let bytes = 0;
  let edge = 0;
  for (let node = 0; node < nodes.length; node += nodeFields.length) {
    if (/^(object|closure|array)$|string/.test(typeOf(node))) bytes += read(node, 'self_size');
    const isWeak = typeOf(node) === 'object' && /^Weak(Map|Set)$/.test(strings[read(node, 'name')]);
    for (let left = read(node, 'edge_count'); left > 0; left--, edge += edgeFields.length) {
      if (!isWeak || strings[edges[edge + edgeFields.indexOf('name_or_index')]] !== 'table') {
        continue;
      }
      bytes -= read(edges[edge + edgeFields.indexOf('to_node')], 'self_size');
    }
  }
  return bytes;
}
