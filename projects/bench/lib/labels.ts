/**
 * The label of the tab at an index. Neighbours differ in width, as they do in any app, so a mark has
 * to change its size as it moves. It also runs in the page, and so may use nothing outside itself.
 */
export function labelAt(index: number): string {
  return `Tab ${index}${['', ' of many', ' with a longer name', ' too', ' and its details'][index % 5]}`;
}
