import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import { Types } from './types.ts';

const NEEDS_TYPES = `eslint-plugin-failure knows a result by its type, and this file has no type information.
Add this to the config that turns its rules on, and limit that config to TypeScript files:

  files: ['**/*.{ts,tsx,mts,cts}'],
  languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },
`;

interface Definition<Id extends string> {
  description: string;
  messages: Record<Id, string>;
  fixable?: 'code';
  hasSuggestions?: true;
  create(context: Readonly<TSESLint.RuleContext<Id, []>>, types: Types): TSESLint.RuleListener;
}

/** A rule with no options that needs type information. */
export function defineRule<Id extends string>(definition: Definition<Id>): TSESLint.RuleModule<Id> {
  const { description, create, ...meta } = definition;
  return {
    meta: { type: 'problem', docs: { description }, schema: [], ...meta },
    defaultOptions: [],
    create(context) {
      const services = context.sourceCode.parserServices;
      if (services?.program) return create(context, new Types(services as ParserServicesWithTypeInformation));
      // `disableTypeChecked` sets both of these, to say that a file has no types on purpose.
      const { project, projectService } = context.languageOptions.parserOptions ?? {};
      if ((project === false && projectService === false) || /\.[cm]?jsx?$/.test(context.filename)) return {};
      // Throwing ends the run, so the message comes once and not for each rule and file.
      throw new Error(NEEDS_TYPES);
    },
  };
}
