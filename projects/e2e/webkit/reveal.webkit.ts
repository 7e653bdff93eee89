import { animals, names } from '../support/test';
import { expect, test } from './webkit';

const FORM = `<form (submit)="$event.preventDefault()">
  ${animals({ group: 'tkTabReveal', body: `<input [id]="'field-' + name" [required]="name === 'Cows'" />` }).replaceAll('<button>', '<button type="button">')}
  <button>Send</button>
</form>`;

for (const [how, validate] of Object.entries({
  'a submit button': (webkit) => webkit.click('text=Send'),
  'reportValidity()': (webkit) => webkit.run(() => document.forms[0].reportValidity()),
  'requestSubmit()': (webkit) => webkit.run(() => document.forms[0].requestSubmit()),
})) {
  test(`${how} reveals an invalid field`, async ({ webkit }) => {
    await webkit.mount(FORM, { names });
    await validate(webkit);
    await webkit.expectOpen('Cows');
    await webkit.expectFocus('field-Cows');
  });
}

test('checkValidity() reveals nothing, and a fragment does', async ({ webkit }) => {
  await webkit.mount(FORM, { names });
  expect(await webkit.run(() => document.forms[0].checkValidity())).toBe(false);
  await webkit.nextFrames();
  await webkit.expectOpen('Cats');
  await webkit.run(() => (location.hash = 'field-Dogs'));
  await webkit.expectOpen('Dogs');
});
