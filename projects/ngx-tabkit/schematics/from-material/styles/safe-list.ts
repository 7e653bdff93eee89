// The declarations that are known to leave a page as it looked, for each of Material's boxes.
// `npm run check:migration` compares every entry in a browser, so add none without running it.
//
// An entry is a family of properties, alone for any value, or with the kinds of value that are safe.
// `declarations.ts` says what the families and the kinds are. With `>1` or `>2`, it is safe only in
// a rule that outweighs that many classes: a weaker one loses to Material's own, and may not lose to ours.
import type { LayerName } from './layers';

export interface Safe {
  /** These do the same on our box. */
  readonly carried: string;
  /** These did nothing on Material's box, and must not begin to act on ours. */
  readonly idle?: string;
}

const UNSEEN = 'cursor user-select transition';
const TYPE = `font-family font-weight font-style letter-spacing text-transform white-space ${UNSEEN}`;
const INHERITED = `${TYPE} font-size line-height color text-align`;
const PAINT = 'background opacity border-color border-radius';
const SIDES = 'padding-x:0,length margin-x:0,length';
const SPACE = `${SIDES} padding-y:0,length margin-y:0,length`;
const WIDTH = 'width min-width max-width:length,percent,100%,none';
const HEIGHT = 'height min-height max-height';
const AS_ITEM = 'flex flex-grow flex-shrink flex-basis align-self order grid-area';
const BOX = `${INHERITED} ${PAINT} ${SPACE} ${WIDTH} border box-sizing inset z-index`;
const OUTER = `${BOX} ${AS_ITEM} box-shadow outline overflow margin-x`;

const TAB: Safe = {
  carried: `${TYPE} ${PAINT} ${SIDES} padding-y:0 margin-y:0,length
    font-size text-align text-decoration>1 text-overflow pointer-events visibility
    border:0,none,thin box-shadow:none box-sizing overflow:hidden,visible
    width:0,length,auto min-width max-width height:length,auto,100% min-height:0 max-height:100%
    flex flex-grow flex-shrink align-self order position:relative inset:0 z-index
    display:flex,inline-flex display:none>1 align-items:center
    justify-content:center justify-content:flex-start,start>1`,
  idle: 'color line-height outline:none',
};

const TEXT = `${TYPE} font-size:length text-decoration`;
const IN_TAB = `padding-x:0 padding-y:0 margin-x:0 margin-y:0 min-width:0,auto opacity:1
  overflow text-overflow position:relative z-index
  display:flex,inline-flex align-items:center justify-content:center`;

const LIST = `${INHERITED} ${SPACE} opacity`;
const FILLS = `height:100% max-height:100% width:100% max-width:100% min-width:0 min-height:0
  flex:1 flex-grow`;

export const SAFE: Readonly<Record<LayerName, Safe>> = {
  group: {
    carried: `${OUTER} ${HEIGHT} position display:none,flex,block flex-direction:column gap`,
  },
  nav: {
    carried: `${OUTER} height:auto,100% min-height position:relative,sticky display:none,flex`,
  },
  // On a link bar the header is the host, so this has nothing that `nav` has not.
  header: {
    carried: `${BOX} box-shadow outline overflow height:auto min-height:0 position:relative,sticky
      flex:0_0_auto flex-grow:0 flex-shrink:0 order display:flex display:none>1`,
  },
  container: {
    carried: `${INHERITED} ${PAINT} ${SPACE} border>1 overflow z-index flex-grow:1
      display:flex display:none>1`,
  },
  list: { carried: LIST, idle: 'width:100% flex-grow:1' },
  labels: {
    carried: `${LIST} gap justify-content:flex-start,start,space-between
      display:flex display:none>1`,
    idle: 'width:100%',
  },
  item: TAB,
  tab: TAB,
  link: TAB,
  content: { carried: TEXT, idle: `${IN_TAB} color line-height` },
  label: { carried: `${TEXT} color line-height gap`, idle: IN_TAB },
  ink: { carried: 'display:none>1 visibility:hidden opacity transition' },
  underline: {
    carried: `display:none visibility:hidden opacity:0>2 transition max-width
      background border>2 border-color border-radius`,
  },
  wrapper: {
    carried: `${BOX} ${HEIGHT} ${AS_ITEM} margin-x position display:none>1`,
    idle: 'overflow display:flex',
  },
  body: {
    carried: `${INHERITED} ${PAINT} ${SPACE} border`,
    idle: `${FILLS} overflow z-index display:block`,
  },
  bodyContent: {
    carried: `${INHERITED} ${PAINT} ${SIDES} padding-y:0,length margin-y:0
      border:0,none height:length>1 height:auto min-height max-height overflow position:relative
      display:flex,block,grid flex-direction gap align-items justify-content`,
    idle: `${FILLS} box-sizing`,
  },
  pager: { carried: `${UNSEEN} box-shadow:none display:none>2` },
  chevron: { carried: 'transition' },
  navPanel: {
    carried: `${OUTER} ${HEIGHT} position display flex-direction gap align-items justify-content`,
  },
};
