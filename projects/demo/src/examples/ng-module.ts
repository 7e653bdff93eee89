/* eslint-disable @angular-eslint/prefer-standalone -- This example is about NgModules. */
import { Component, NgModule } from '@angular/core';
import { TabsModule } from 'ngx-tabkit';

@Component({
  selector: 'app-recipe-example',
  standalone: false,
  template: `
    <tk-tab-group class="tk-theme">
      <div tkTabList aria-label="Pancakes">
        <button tkTabTrigger>Ingredients</button>
        <button tkTabTrigger>Method</button>
      </div>
      <div tkTabPanel>Two eggs, 300 ml of milk, 100 g of flour and a pinch of salt.</div>
      <div tkTabPanel>Whisk, rest for half an hour, and fry thinly in butter.</div>
    </tk-tab-group>
  `,
})
export class Recipe {}

@NgModule({ declarations: [Recipe], imports: [TabsModule], exports: [Recipe] })
export class RecipeModule {}
