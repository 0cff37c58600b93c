import type { VirtualResolution } from './resolution';

export function virtual(specifier: string, reason: string, provider?: string): VirtualResolution {
  const name = specifier.replace(/^virtual:/, '');
  return { kind: 'virtual', name, reason, ...(provider === undefined ? {} : { provider }) };
}
