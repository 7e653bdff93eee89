/* global bench, document, groups, PointerEvent, requestAnimationFrame */

/** Runs in the page: creates a group with every extra, uses it, and destroys it, many times. */
async function churn(rounds) {
  const frame = () => new Promise(requestAnimationFrame);
  const names = Array.from({ length: 20 }, (_, index) => `Tab number ${index}`);
  for (let round = 0; round < rounds; round++) {
    groups.set([names]);
    await frame();
    const tab = document.querySelectorAll('[role="tab"]')[1 + (round % 2)];
    tab.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
    tab.click();
    await frame();
    if (round % 10 === 0) document.querySelector('tk-tab-menu button').click();
    if (tab.ariaSelected !== 'true') throw new Error('The tab did not open.');
    groups.set([]);
    await frame();
  }
  await bench.run('clear');
}

/** The heap's objects, closures and strings. Compiled code is left out: it grows as V8 optimises. */
async function dataBytes(session) {
  const chunks = [];
  const collect = ({ chunk }) => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', collect);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', collect);

  const { snapshot, nodes } = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  let bytes = 0;
  for (let node = 0; node < nodes.length; node += fields.length) {
    const type = types[nodes[node + fields.indexOf('type')]];
    if (/^(object|closure|array)$|string/.test(type))
      bytes += nodes[node + fields.indexOf('self_size')];
  }
  return bytes;
}

/** Counts what is alive after a warm-up, and again after `rounds` more. */
export async function measureLeaks(driver, rounds = 500) {
  const counts = [];
  for (const share of [100, rounds]) {
    await driver.page.evaluate(churn, share);
    // A DOM node goes in the collection after the one that takes its wrapper.
    for (let pass = 0; pass < 3; pass++) await driver.collectGarbage();
    const { Nodes, JSEventListeners } = await driver.metrics();
    counts.push({
      nodes: Nodes,
      listeners: JSEventListeners,
      heap: await dataBytes(driver.session),
    });
  }
  return counts;
}
