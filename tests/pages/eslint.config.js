// Patterns are relative to the repository's root, where scripts/check-pages runs.
import js from '@eslint/js';
import globals from 'globals';

export default [
  js.configs.recommended,
  { files: ['cli/pages/*.js'], languageOptions: { sourceType: 'script', globals: globals.browser } },
  // Tests also hold functions that are sent to the browser.
  { files: ['tests/pages/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
];
