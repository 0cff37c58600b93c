// The workspace that the editor tests open.

const compilerOptions = { module: 'esnext', moduleResolution: 'bundler', strict: true };

export const SHOP = {
  'package.json': JSON.stringify({ name: 'shop', private: true, main: 'src/main.ts' }),
  'tsconfig.json': JSON.stringify({ compilerOptions }),
  'README.md': '# Shop\n',
  'src/main.ts': `import { checkout } from './cart';
import { showPrice } from './ui/price';

showPrice(checkout([1, 2]));
`,
  'src/cart/index.ts': `export { checkout } from './checkout';
`,
  'src/cart/checkout.ts': `// Adds up a basket.
import { sum } from '../lib/sum';

export function checkout(prices: number[]): number {
  return sum(prices);
}
`,
  'src/lib/sum.ts': `export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
`,
  'src/lib/round.ts': `export const round = (value: number) => Math.round(value);
`,
  'src/ui/price.ts': `import { round } from '../lib/round';

export const showPrice = (price: number) => console.log(round(price));
`,
  'src/ui/total.vue': `<script setup lang="ts">
import { sum } from '../lib/sum';
</script>
`,

  'src/loop/hen.ts': `import { egg } from './egg';
export const hen = (): unknown => egg;
`,
  'src/loop/egg.ts': `import { hen } from './hen';
export const egg = (): unknown => hen;
`,

  'src/moves/banner.ts': `import { title } from './title';
import logo from './logo.svg';
export const banner = [title, logo];
`,
  'src/moves/header.vue': `<script setup lang="ts">
import { title } from './title';
</script>
`,
  'src/moves/title.ts': `export const title = 'Shop';
`,
  'src/moves/logo.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>\n',
};
