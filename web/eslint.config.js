import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import ts from "typescript-eslint";

export default defineConfig({ ignores: ["target"] }, js.configs.recommended, ts.configs.strict, {
  files: ["src/**/*.{ts,tsx}"],
  extends: [ts.configs.strictTypeChecked],
  languageOptions: { parserOptions: { projectService: true } },
  rules: {
    "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    "no-restricted-syntax": [
      "error",
      {
        selector:
          "JSXIdentifier[name='dangerouslySetInnerHTML'], Identifier[name=/^(inner|outer|insertAdjacent)HTML$/]",
        message: "Users' text stays text: build elements instead.",
      },
    ],
  },
});
