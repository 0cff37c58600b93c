import type { ConfigReader } from '../../base/config-reading';

export const readConfig: ConfigReader = () => ({
  valuesAt: () => [],
  exported: () => undefined,
  imports: [],
});
