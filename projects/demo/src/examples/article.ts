import { Component } from '@angular/core';
import { StyledTabsModule } from 'ngx-tabkit/styled';

@Component({
  selector: 'app-article-example',
  imports: [StyledTabsModule],
  template: `
    <article>
      <p class="kicker">Baking · Makes one loaf</p>
      <h3>A white loaf, overnight</h3>
      <p>Twenty minutes of work, spread over an evening and a morning.</p>
      <tk-tabs aria-label="Parts of the recipe" bar="sticky" overflow="scroll">
        @for (part of parts; track part) {
          <tk-tab [label]="part.label">
            @for (section of part.sections; track section) {
              <h4>{{ section[0] }}</h4>
              <p>{{ section[1] }}</p>
            }
          </tk-tab>
        }
      </tk-tabs>
    </article>
  `,
  styles: `
    tk-tabs {
      --tk-sticky-offset: 3.5rem; /* The height of this site's header */
      --tk-sticky-background: var(--page);
    }
    article {
      max-width: 36rem;
      margin-inline: auto;
    }
    h3 {
      margin: 0;
      font: 700 2rem/1.2 serif;
    }
    h4 {
      margin-block: 1.25rem 0;
      font: 700 1.25rem/1.3 serif;
    }
    p {
      margin-block: 0.5rem 1.5rem;
    }
    .kicker {
      margin-bottom: 0.25rem;
      color: var(--muted);
      font-size: 0.875rem;
    }
  `,
})
export class ArticleExample {
  protected readonly parts = PARTS;
}

const PARTS = [
  {
    label: 'Dough',
    sections: [
      [
        'Weigh',
        'Put 500 g of strong white flour, 10 g of salt and 1 g of dried yeast in your largest bowl. So little yeast looks like a mistake, but it has all night to work.',
      ],
      [
        'Mix',
        'Pour in 360 g of cool water, and stir with one hand until no dry flour is left. The dough will be rough and sticky. Cover it, and leave it for half an hour.',
      ],
      [
        'Fold',
        'With a wet hand, lift one side of the dough and lay it over the middle. Turn the bowl and go on until you have been all the way round. Do it again twenty minutes later.',
      ],
      [
        'Wait',
        'Leave the covered bowl in a cool room for about twelve hours. By morning the dough should have more than doubled, and wobble when you nudge it.',
      ],
      [
        'Shape',
        'Ease it onto a floured table. Draw the edges to the middle, turn it over, and drag it towards you until the top is taut.',
      ],
      [
        'Prove',
        'Lay it seam up in a bowl lined with a floured cloth, for about an hour. It is ready when the dent from a finger fills slowly.',
      ],
    ],
  },
  {
    label: 'Oven',
    sections: [
      [
        'Heat the pot',
        'While the loaf proves, put a cast-iron pot and its lid in the oven at 240 °C. Give it a good half hour, since the iron heats far more slowly than the air.',
      ],
      [
        'Turn out',
        'Tip the loaf onto baking paper and brush off the loose flour. The paper is your handle for lowering it into the hot pot.',
      ],
      [
        'Score',
        'Make one quick cut from end to end, about a centimetre deep. The loaf will open there, rather than tear at its side.',
      ],
      [
        'Bake covered',
        'Bake for 25 minutes without lifting the lid. The trapped steam keeps the crust soft while the loaf rises.',
      ],
      [
        'Bake open',
        'Take the lid off, turn the oven down to 220 °C, and bake for 20 minutes more. Aim for the colour of a chestnut.',
      ],
      [
        'Cool',
        'Leave the loaf on a rack for an hour. The inside is still setting, and turns gummy under a knife that comes too soon.',
      ],
    ],
  },
  {
    label: 'Fixes',
    sections: [
      [
        'It is dense',
        'The dough needed longer. In a cold kitchen the first rise can take sixteen hours, so trust its size over the clock.',
      ],
      [
        'It spread flat',
        'It rose for too long, or was shaped too loosely. In summer, halve the yeast or let it spend part of the night in the fridge.',
      ],
      [
        'It stuck to the cloth',
        'Rub rice flour into the cloth next time. It stays dry where wheat flour turns to paste.',
      ],
      [
        'The base is burnt',
        'Put an empty tray on the shelf below the pot, to shield it from the heat underneath.',
      ],
      [
        'The crust went soft',
        'Steam from the inside has soaked it. Bake five minutes longer, and never wrap a warm loaf.',
      ],
      [
        'It has gone stale',
        'Wet the crust, and give it ten minutes in a hot oven. Or slice what is left and freeze it for toast.',
      ],
    ],
  },
];
