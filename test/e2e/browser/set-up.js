import { findCommand, installDebianPackage } from '../install.js';
import { findChromium } from './chromium.js';

if (!findChromium()) installDebianPackage('chromium', 'Or set CHROMIUM_PATH to its executable.');
if (!findCommand('msgfmt')) installDebianPackage('gettext');
