export { type TabMove, TabReorder } from './tab-reorder';
