import { installIfAllowed } from '../../scripts/support/debian.mjs';
import { findProgram } from '../../scripts/support/programs.mjs';

/** The path of Graphviz's `dot`. Installs Debian's where there is none and this process may. */
export function ensureGraphviz() {
  if (!findProgram('dot')) installIfAllowed('graphviz');

  const found = findProgram('dot');
  if (found) return found;
  const command =
    process.platform === 'darwin' ? 'brew install graphviz' : 'sudo apt-get install -y graphviz';
  throw new Error(`The tests need Graphviz. Run \`${command}\`.`);
}
