export const SITE = 'http://127.0.0.1:4310';
export const FIXTURES = 'http://127.0.0.1:4311';
