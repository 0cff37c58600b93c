import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { readFacts, readFactsFully } from '../../server/src/syntax/read-facts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const PADDING = 2_000_000;
const LONG = 'aNameLongEnoughToBeSliced';
const CODE = `/// <reference path="./${LONG}" />
/** @import { ${LONG}1 } from './${LONG}' @type {import('./${LONG}').${LONG}} */
import { ${LONG} as ${LONG}2 } from './${LONG}' with { type: '${LONG}' }
import * as ${LONG}3 from './${LONG}' // importscope-ignore ${LONG.toLowerCase()}
export { ${LONG}2 as ${LONG}4 }
export const ${LONG}5 = ${LONG}3.${LONG} + require('./${LONG}').${LONG}
import.meta.glob('./${LONG}/*'); import(\`./${LONG}/\${a}\`)
declare module '${LONG}'`;

function heapUsed() {
  collectGarbage();
  return process.memoryUsage().heapUsed;
}

test.each([readFacts, readFactsFully])('the facts of %o do not keep their text alive', (read) => {
  read(CODE, 'js');
  const before = heapUsed();
  const kept = Array.from({ length: 20 }, (_, index) =>
    read(`${CODE}\n//${String(index % 10).repeat(PADDING)}`, index % 2 ? 'js' : 'ts'),
  );
  expect(heapUsed() - before).toBeLessThan(5 * PADDING);
  expect(kept[1].imports).toHaveLength(8);
});
