import type { ParserServicesWithTypeInformation, TSESLint } from '@typescript-eslint/utils';
import { type Edit, type Finding, type Rule, Types, visitAll } from 'failure-rules';
import ts from 'typescript';

const NEEDS_TYPES = `eslint-plugin-failure recognises results by their type, but this file has no type information.
Add this to the config that enables its rules, and limit that config to TypeScript files:

  files: ['**/*.{ts,tsx,mts,cts}'],
  languageOptions: { parser: tseslint.parser, parserOptions: { projectService: true } },

oxlint provides no type information to plugins, and typescript-eslint does not support TypeScript 7.
With either, remove this plugin and run the same rules with: npx failure-check
`;

type Context = Readonly<TSESLint.RuleContext<string, []>>;

/** A finding in ESLint's terms. */
function reportOf(finding: Finding, { sourceCode }: Context, services: ParserServicesWithTypeInformation) {
  const { node, end = node.end, messageId, data = {}, fix, suggestion } = finding;
  // In a Vue or Svelte file the compiler sees only the script, so its offsets are not the file's.
  const nodes = services.tsNodeToESTreeNodeMap;
  const anchor =
    node.getSourceFile().text !== sourceCode.text && ts.findAncestor(node, (one) => nodes.has(one));
  const shift = anchor ? nodes.get(anchor).range[0] - anchor.getStart() : 0;
  const fixOf = (edit: Edit) => (fixer: TSESLint.RuleFixer) =>
    fixer.replaceTextRange([edit.start + shift, edit.end + shift], edit.text);
  return {
    loc: {
      start: sourceCode.getLocFromIndex(node.getStart() + shift),
      end: sourceCode.getLocFromIndex(end + shift),
    },
    messageId,
    data,
    fix: fix ? fixOf(fix) : null,
    suggest: suggestion ? [{ messageId: suggestion.messageId, fix: fixOf(suggestion.edit) }] : [],
  };
}

/** One of our rules as a rule of ESLint, with no options, that needs type information. */
export function toEslintRule(rule: Rule): TSESLint.RuleModule<string> {
  const { description, create, ...meta } = rule;
  return {
    meta: { type: 'problem', docs: { description }, schema: [], ...meta },
    defaultOptions: [],
    create(context) {
      if (!context.sourceCode.parserServices?.program) {
        // `disableTypeChecked` sets both of these, to say that a file has no types on purpose.
        const { project, projectService } = context.languageOptions.parserOptions ?? {};
        if ((project === false && projectService === false) || /\.[cm]?jsx?$/.test(context.filename))
          return {};
        // Throwing ends the run, so the message comes once and not for each rule and file.
        throw new Error(NEEDS_TYPES);
      }
      const services = context.sourceCode.parserServices as ParserServicesWithTypeInformation;
      const types = new Types(services.program.getTypeChecker());
      const visit = create(types, (finding) => context.report(reportOf(finding, context, services)));
      return { Program: (program) => visitAll(services.esTreeNodeToTSNodeMap.get(program), [visit]) };
    },
  };
}
