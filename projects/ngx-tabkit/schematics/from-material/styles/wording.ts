// What the report says of style rules. The place is given beside each text.
import type { Doubt } from './scene';
import { MOST_LEVELS } from './sheets';

export const DOUBTS: Readonly<Record<Doubt, string>> = {
  'no-counterpart':
    "This rule selects something of Material's tabs that the new tabs do not have, so it no longer applies. Select the new element by its data-tk-part attribute, or delete the rule.",
  hover:
    'This rule styled the tint of a tab under the pointer, and the new tabs draw that without an element. To change or remove the tint, set --tk-hover-background on the tabs.',
  'inner-boxes':
    "This rule may have matched elements that Material put inside its tabs, and the new tabs have other ones. If it was meant for those, select [data-tk-part='trigger'], [data-tk-part='link'] or [data-tk-part='panel'] instead.",
  'reaches-all':
    'This rule now also matches the tab panels, since they are elements of your template and no longer hidden inside Material. If that changes their looks, add :not(tk-tab) to the selector.',
  'reaches-content':
    'This rule matched nothing in the tabs, since Material had elements of its own between the two that it names, and now it does match. Delete it if you do not want its effect there.',
  'reaches-panels':
    "This rule selects the children of a tab group, and those are now the bar and each tab's panel. Check how the panels look, and add :not(tk-tab) to the selector if it is not meant for them.",
};

export const NOTES = {
  unsure: (properties: string): string =>
    `The new tabs are built of fewer elements than Material's, so ${properties} in this rule may have another effect on them. Check how they look, and adjust the rule.`,
  left: (properties: string): string =>
    `This rule sets ${properties} on an inner element of Material's that the new tabs do not have, so that no longer applies. If you need the effect, set it on the tab or its list, or on an element of your own in the label.`,
  hidden:
    'This rule takes declarations from a mixin or another rule, and those may have another effect on the new tabs. Check how the tabs look.',
  layered:
    "This rule is in a cascade layer, so the new tabs' own styles may win over it where Material's did not. If it has lost its effect, move it out of the layer.",
  colour:
    "The color in this rule did not reach the text of Material's tabs, and now it does. If the labels should keep the theme's colour, exclude [data-tk-part] from the rule.",
  merged:
    "Another rule sets the same property on a different element of Material's tabs, and the two elements are now one, so only one value applies. Combine the two rules.",
  unfollowed:
    "This names Material's tabs in a way that cannot be rewritten, so the styles that depend on it do not reach the new tabs. Select those by their data-tk-part attribute.",
  unread: `This style sheet names Material's tabs but could not be rewritten, so its rules do not reach the new tabs: it is indented Sass, has a syntax error or an escape or \${…} in an inline string, is over 2 MB, or nests over ${MOST_LEVELS} levels. Select the new tabs by their data-tk-part attribute.`,
  leaked:
    'This rule belongs to tabs that stay on Material, and is left as it is, but it also reached other tabs while its component was shown. If the migrated tabs need it, copy it and select them by their data-tk-part attribute.',
};

export const REASONS = {
  sidebar:
    'This style rule turns the bar into a sidebar, which the arrow keys and the scrolling of the new tabs would not follow. Migrate these tabs by hand, with orientation="vertical".',
  wakes:
    "This rule of the component's cannot reach the labelClass or bodyClass that it names, but it would reach it on the new tabs. Delete the rule or rename the class, and run the command again.",
  unwritable: (obstacle: string): string =>
    `These tabs would lose their styles, since this style sheet cannot be changed: ${obstacle.replace(/\.$/, '')}. Fix that, or migrate by hand.`,
};
