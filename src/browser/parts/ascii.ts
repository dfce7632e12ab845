// The entry point of `fakermaker/ascii` in a browser.

import anyAscii from 'any-ascii';
import { importedParts } from '../imported-parts';

importedParts.anyAscii = anyAscii;
