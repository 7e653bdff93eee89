import '@angular/compiler';
import './every-test';

// Jest's transform to CommonJS wraps this default export once too often.
jest.mock(
  '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
  () => {
    return jest.requireActual(
      '../../../node_modules/@angular/platform-server/third_party/domino/bundled-domino.mjs',
    ).default;
  },
);

// Angular announces development mode on every bootstrap.
beforeEach(() => jest.spyOn(console, 'log').mockImplementation());
