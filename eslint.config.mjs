// This is .mjs because package.json must not say "type": "module". Node would apply that to
// JupyterLab's own scripts in .venv, which then fail.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: [".venv/", "_build/"] },
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-new-func": "error",
      "prefer-const": "error",
    },
  },
  { files: ["tests/**/*.mjs"], languageOptions: { globals: globals.node } },
  { files: ["**/mount.js", "**/lab-plugin.js", "**/_publishing/static/*.js"], languageOptions: { sourceType: "script" } },
];
