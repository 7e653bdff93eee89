import '@testing-library/jest-dom';
import { takeLogs, watchLogs } from './logs';

// Angular reports NG0100 and errors in listeners to the console, where no assertion would see them.
beforeEach(watchLogs);
afterEach(() => expect(takeLogs()).toEqual([]));
