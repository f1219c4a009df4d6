import { findCommand, installDebianPackage } from '../install.js';

if (!findCommand('localc')) installDebianPackage('libreoffice-calc');
if (!findCommand('po2xliff')) installDebianPackage('translate-toolkit');
if (!findCommand('msgfmt')) installDebianPackage('gettext');
