import type { Logger as HostLogger, Warning } from "../compiler/host.ts";
import { displayUrl } from "../load/path.ts";
import type { RenderOptions } from "../source/render.ts";
import { type Deprecation, deprecations } from "./deprecations.ts";
import { formatDebug, formatWarning } from "./messages.ts";
import { sassStack, type SourceSpan, toSourceSpan } from "./span.ts";
import { supportsColor, writeMessage } from "./terminal.ts";

interface WarnOptions {
  deprecation: boolean;
  deprecationType: Deprecation | undefined;
  span: SourceSpan | undefined;
  stack: string | undefined;
}

export interface UserLogger {
  warn?(message: string, options: WarnOptions): void;
  debug?(message: string, options: { span: SourceSpan }): void;
}

export interface MessageOptions {
  readonly logger?: UserLogger | null;
  readonly alertColor?: boolean | null;
  readonly alertAscii?: boolean | null;
}

export const Logger: { readonly silent: UserLogger } = { silent: { warn() {}, debug() {} } };

export function renderOptions(options: MessageOptions): RenderOptions {
  return { color: Boolean(options.alertColor ?? supportsColor()), unicode: !options.alertAscii, displayUrl };
}

/** Whatever the user's logger has no method for is printed. */
export function hostLogger(options: MessageOptions): HostLogger | null {
  const { logger } = options;
  if (logger === Logger.silent) return null;
  // The stacks of a compile's warnings name the same few files.
  const names = new Map<string | null, string>();
  const display = (url: string | null): string => names.get(url) ?? names.set(url, displayUrl(url)).get(url)!;
  return {
    warn(warning) {
      if (logger?.warn == null) writeMessage(formatWarning(warning, renderOptions(options)));
      else
        logger.warn(
          warning.message + (warning.hint === null ? "" : `\n\n${warning.hint}`),
          warnOptions(warning, display),
        );
    },
    debug(message, span) {
      if (logger?.debug == null) writeMessage(formatDebug(message, span, renderOptions(options)));
      else logger.debug(message, { span: toSourceSpan(span) });
    },
  };
}

function warnOptions(warning: Warning, display: typeof displayUrl): WarnOptions {
  const { deprecation, span } = warning;
  return {
    deprecation: deprecation !== null,
    deprecationType: deprecation === null ? undefined : deprecations[deprecation],
    span: span === null || warning.isFromRule ? undefined : toSourceSpan(span),
    stack: sassStack(warning, display) || undefined,
  };
}
