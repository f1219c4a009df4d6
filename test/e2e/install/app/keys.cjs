const { defineIssue } = require('valingo');

defineIssue('own', 'Own text');
