/** After a click, WebKit shows no ring on what a key focuses, unless it is told to. */
export const BY_KEY = { preventScroll: true, focusVisible: true };
