// Style rules, keyframes and `@extend`.
import { SassError } from "../../../source/diagnostic.ts";
import { CssKeyframeBlock, type CssStyleRule } from "../../css/tree.ts";
import { namingDialect } from "../../dialect.ts";
import { isInvisible } from "../../emit/visibility.ts";
import type { ExtendRule, Interpolation, StyleRule } from "../../parse/ast.ts";
import { parseKeyframeSelectors } from "../../parse/keyframe-selector.ts";
import { bogusExtenderWarnings, bogusRuleWarnings, expectUsable, mayBeBogus } from "../../selectors/bogus.ts";
import { locateInSelector } from "../../selectors/error.ts";
import { extensionTargets } from "../../selectors/extend/index.ts";
import { parseSelectorList } from "../../selectors/parse.ts";
import { plainSelectorList } from "../../selectors/plain.ts";
import type { SelectorList } from "../../selectors/selector.ts";
import type { Evaluation } from "../evaluation.ts";
import { parseResult, placeInResult, prepareInterpolation, Purpose } from "../expressions/interpolation.ts";
import { expectOutsideKeyframeBlock, expectOutsideProperty } from "../output/replay.ts";
import type { Execute, Scope } from "../scope.ts";
import { prepareScoped } from "./statement.ts";

/** Parses a selector, at most once for each distinct text unless it has something to warn about. */
function parseSelector(
  run: Evaluation,
  node: Interpolation,
  text: string,
  scope: Scope,
  allowsParent: boolean,
): SelectorList {
  const { isPlainCss } = scope;
  let isReusable = allowsParent && !isPlainCss;
  const known = isReusable ? run.selectors.get(text) : undefined;
  if (known !== undefined) return known;
  const list = parseResult(node, text, (file) =>
    parseSelectorList(file, {
      allowsParent,
      isPlainCss,
      limits: run.budget.limits,
      deprecate(id, message, start, end): void {
        isReusable = false;
        run.deprecateAt(id, message, node.plain === null ? node : placeInResult(node, text, start, end));
      },
    }),
  );
  if (isReusable) run.selectors.set(text, list);
  return list;
}

function parseRuleSelector(run: Evaluation, node: StyleRule, text: string, scope: Scope): SelectorList {
  try {
    return parseSelector(run, node.selector, text, scope, true);
  } catch (error) {
    const isColonFirstProperty = node.end === node.selector.end && /^:[\w-]+\s/.test(text);
    throw isColonFirstProperty && error instanceof SassError ? namingDialect(error, "legacy") : error;
  }
}

export function prepareStyleRule(node: StyleRule, outer: Scope): Execute {
  const { plain } = node.selector;
  const selector = plain === null ? prepareInterpolation(node.selector, outer, Purpose.Name) : null;
  let fixed: SelectorList | null = null;
  const scope = outer.block();
  const body = prepareScoped(node.body, scope);
  return (frame) => {
    const { run } = frame;
    const { output } = run;
    expectOutsideProperty(output, "A style rule", node);
    expectOutsideKeyframeBlock(output, node);
    const text = plain ?? selector!(frame);
    if (output.inKeyframes) {
      const selectors = parseResult(node.selector, text, parseKeyframeSelectors);
      output.keyframeBlock(new CssKeyframeBlock(node, selectors, node.selector), body, frame);
      return undefined;
    }

    let list = fixed ?? (scope.isPlainCss ? null : plainSelectorList(text));
    if (list === null) list = parseRuleSelector(run, node, text, scope);
    else if (plain !== null) fixed = list;
    const { parent, parentRule, styleRule } = output;
    let rule: CssStyleRule;
    try {
      rule = output.openStyleRule(node, list, node.selector, scope.isPlainCss);
      expectUsable(rule.selector.original, scope.dialect);
    } catch (error) {
      throw locateInSelector(error, node.selector, parentRule?.selector ?? null);
    }
    body(frame);
    output.closeStyleRule(parent, parentRule, styleRule);
    if (mayBeBogus(rule.selector.original)) warnOfCombinators(run, rule);
    return undefined;
  };
}

function warnOfCombinators(run: Evaluation, { selector, children, isPlainCss }: CssStyleRule): void {
  if (children.every(isInvisible)) return;
  for (const message of bogusRuleWarnings(selector.original, isPlainCss)) {
    run.deprecateAt("bogus-combinators", () => message, selector.span);
  }
}

export function prepareExtend(node: ExtendRule, scope: Scope): Execute {
  const selector = prepareInterpolation(node.selector, scope, Purpose.Name);
  const { extendsCompounds, foldsExtensions } = scope.dialect;
  return (frame) => {
    const { run } = frame;
    const { styleRule, propertyPrefix, media, rules, extensions } = run.output;
    if (styleRule === null || propertyPrefix !== null)
      throw new SassError("@extend must be directly inside a style rule.", node);
    const extender = styleRule.selector;
    if (mayBeBogus(extender.original)) {
      for (const message of bogusExtenderWarnings(extender.original))
        run.deprecateAt("bogus-combinators", () => message, extender.span);
    }
    const list = parseSelector(run, node.selector, selector(frame), scope, false);
    try {
      for (const [target, ...companions] of extensionTargets(list, extendsCompounds)) {
        run.budget.addNodes(1, node);
        extensions.push({
          extender,
          target,
          companions,
          folds: foldsExtensions,
          span: node,
          isOptional: node.isOptional,
          media,
          rulesBefore: rules.length,
        });
      }
    } catch (error) {
      throw locateInSelector(error, node.selector, null);
    }
    return undefined;
  };
}
