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
import { plainSelectorList } from "../../selectors/plain-scanner.ts";
import type { SelectorList } from "../../selectors/selector.ts";
import type { Evaluation } from "../evaluation.ts";
import { interpolate, parseResult, placeInResult, Purpose } from "../expressions/interpolation.ts";
import { expectOutsideKeyframeBlock, expectOutsideProperty } from "../output/replay.ts";
import { type Frame, Owner } from "../frame.ts";
import { execute, executeBlock } from "./statement.ts";

/** Parses a selector, at most once for each distinct text unless it has something to warn about. */
function parseSelector(node: Interpolation, text: string, { run, layout }: Frame, allowsParent: boolean): SelectorList {
  const isPlainCss = layout.owner === Owner.PlainCssFile;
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

function parseRuleSelector(node: StyleRule, text: string, frame: Frame): SelectorList {
  try {
    return parseSelector(node.selector, text, frame, true);
  } catch (error) {
    const isColonFirstProperty = node.end === node.selector.end && /^:[\w-]+\s/.test(text);
    throw isColonFirstProperty && error instanceof SassError ? namingDialect(error, "legacy") : error;
  }
}

export function executeStyleRule(node: StyleRule, frame: Frame): void {
  const { output } = frame.run;
  const { parent, parentRule, styleRule } = output;
  const rule = openStyleRule(node, frame);
  if (rule === null) return;
  const mark = frame.enterBlock();
  execute(node.body, frame);
  frame.leaveBlock(mark);
  output.closeStyleRule(parent, parentRule, styleRule);
  if (mayBeBogus(rule.selector.original)) warnOfCombinators(frame.run, rule);
}

/** Null for a keyframe, which has then run in full. */
function openStyleRule(node: StyleRule, frame: Frame): CssStyleRule | null {
  const { output } = frame.run;
  const { owner, dialect } = frame.layout;
  const { selector } = node;
  if (output.propertyPrefix !== null) expectOutsideProperty(output, "A style rule", node);
  if (output.inKeyframes) return executeKeyframe(node, frame);

  const isPlainCss = owner === Owner.PlainCssFile;
  let list = node.parsed;
  if (list === null) {
    const text = selector.plain ?? interpolate(selector, frame, Purpose.Name);
    list = isPlainCss ? null : plainSelectorList(text, frame.run.budget.limits);
    if (list === null) list = parseRuleSelector(node, text, frame);
    else if (selector.plain !== null) node.parsed = list;
  }
  const { parentRule } = output;
  try {
    const rule = output.openStyleRule(node, list, selector, isPlainCss);
    expectUsable(rule.selector.original, dialect);
    return rule;
  } catch (error) {
    throw locateInSelector(error, selector, parentRule?.selector ?? null);
  }
}

function executeKeyframe(node: StyleRule, frame: Frame): null {
  const { output } = frame.run;
  const { selector, body } = node;
  expectOutsideKeyframeBlock(output, node);
  const selectors = parseResult(selector, interpolate(selector, frame, Purpose.Name), parseKeyframeSelectors);
  output.keyframeBlock(new CssKeyframeBlock(node, selectors, selector), () => executeBlock(body, frame));
  return null;
}

function warnOfCombinators(run: Evaluation, { selector, children, isPlainCss }: CssStyleRule): void {
  if (children.every(isInvisible)) return;
  for (const message of bogusRuleWarnings(selector.original, isPlainCss)) {
    run.deprecateAt("bogus-combinators", () => message, selector.span);
  }
}

export function executeExtend(node: ExtendRule, frame: Frame): void {
  const { extendsCompounds, foldsExtensions } = frame.layout.dialect;
  const { run } = frame;
  const { styleRule, propertyPrefix, media, rules, extensions } = run.output;
  if (styleRule === null || propertyPrefix !== null)
    throw new SassError("@extend must be directly inside a style rule.", node);
  const extender = styleRule.selector;
  if (mayBeBogus(extender.original)) {
    for (const message of bogusExtenderWarnings(extender.original))
      run.deprecateAt("bogus-combinators", () => message, extender.span);
  }
  const list = parseSelector(node.selector, interpolate(node.selector, frame, Purpose.Name), frame, false);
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
}
