const logs: string[] = [];

export function watchLogs() {
  for (const level of ['warn', 'error'] as const) {
    jest.spyOn(console, level).mockImplementation((...args) => {
      logs.push(
        args.map((arg) => (arg instanceof Error ? arg.stack.slice(0, 600) : String(arg))).join(' '),
      );
    });
  }
}

/** The warnings and errors so far. A test fails if it leaves any behind. */
export function takeLogs() {
  return logs.splice(0);
}
