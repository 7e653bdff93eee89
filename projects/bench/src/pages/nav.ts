import { start } from '../harness';
import { LinkBar } from '../link-bar';

void start(LinkBar);
