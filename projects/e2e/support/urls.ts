/** Two checkouts can test at once, if `E2E_PORT` tells them apart. */
const port = Number(process.env['E2E_PORT'] ?? 4310);

export const SITE = `http://127.0.0.1:${port}`;
export const FIXTURES = `http://127.0.0.1:${port + 1}`;
export const WEBKIT_DRIVER = `http://127.0.0.1:${port + 3}`;
