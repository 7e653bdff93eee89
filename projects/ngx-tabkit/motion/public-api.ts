export { TabSlide } from './tab-slide';
export { TabSwipe } from './tab-swipe';
