// What a specifier's spelling alone says. Free of Node APIs, since it also runs in a browser.
import { isAbsolute } from '../base/paths';

// Listed here, so that answers do not depend on the version of Node that runs the analysis.
const BUILTINS = new Set(
  `_http_agent _http_client _http_common _http_incoming _http_outgoing _http_server _stream_duplex
  _stream_passthrough _stream_readable _stream_transform _stream_wrap _stream_writable _tls_common
  _tls_wrap assert assert/strict async_hooks buffer child_process cluster console constants crypto
  dgram diagnostics_channel dns dns/promises domain events fs fs/promises http http2 https inspector
  inspector/promises module net os path path/posix path/win32 perf_hooks process punycode
  querystring readline readline/promises repl stream stream/consumers stream/promises stream/web
  string_decoder sys timers timers/promises tls trace_events tty url util util/types v8 vm wasi
  worker_threads zlib`.split(/\s+/),
);

const PACKAGE_NAME = /^(?:@[\w~-][\w.~-]*\/[\w.~-]+|[a-z\d_][\w.~-]*)(?=$|[/?#])/i;
const VERSIONED_NAME = /^\/?((?:@[^/@]+\/)?[^/@]+)/;

/** `.`, `..`, or a path that starts with either. */
export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:$|\/)/.test(specifier);
}

export function isPath(specifier: string): boolean {
  return isRelative(specifier) || isAbsolute(specifier);
}

/** `fs` for `fs` and `node:fs`. Node adds modules under the prefix, so any name passes there. */
export function builtinNameOf(specifier: string): string | undefined {
  if (specifier.startsWith('node:')) return specifier.slice('node:'.length) || undefined;
  return BUILTINS.has(specifier) ? specifier : undefined;
}

/** `@a/b` for `@a/b/c` and `npm:@a/b@1/c`. Undefined for a path, a URL or an alias such as `@/a`. */
export function packageNameOf(specifier: string): string | undefined {
  if (specifier.startsWith('npm:')) return VERSIONED_NAME.exec(specifier.slice('npm:'.length))?.[1];
  return PACKAGE_NAME.exec(specifier)?.[0];
}

/** The package after the last `node_modules` in a path. */
export function innermostPackageOf(path: string): string | undefined {
  const parts = path.split('/node_modules/');
  return parts.length > 1 ? packageNameOf(parts.at(-1) ?? '') : undefined;
}

/** `@types/a__b` for `@a/b`. */
export function typesPackageOf(name: string): string {
  return `@types/${name.startsWith('@') ? name.slice(1).replace('/', '__') : name}`;
}
