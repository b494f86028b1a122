import js from "@eslint/js";

export default [
  js.configs.recommended,
  {
    // The page's files are plain scripts in one scope, so that they can be inlined without a bundler.
    languageOptions: { sourceType: "script" },
    rules: {
      // tsc sees all the files together, and reports undefined and doubly defined names.
      "no-undef": "off",
      curly: "error",
      eqeqeq: "error",
      "no-var": "error",
      "prefer-const": "error",
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML", "bindPopup", "bindTooltip"].map(
          (property) => ({ property, message: "It parses users' text as markup: use element()." }),
        ),
      ],
    },
  },
];
