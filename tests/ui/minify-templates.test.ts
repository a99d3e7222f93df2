import { expect, test } from 'vitest';
import { minifySource } from '../../src/build/minify-templates.ts';

test.each([
  ['css`\n  a ,\n  b :hover {\n    color: red;\n  }\n`', 'css` a,b :hover{color:red}`'],
  ["css`a { /* it's so */ width: calc(1px + ${gap}px); }`", 'css`a{width:calc(1px + ${gap}px)}`'],
  ["css`a { content: ', ;  }'; }`", "css`a{content:', ;  }'}`"],
  ['html`<b>ඕමි</b>\n   <i>${html`x\n  y`}</i>`', 'html`<b>ඕමි</b> <i>${html`x y`}</i>`'],
  ['msg(str`a\n  ${b}`, { desc: "A note" })', 'msg(str`a\n  ${b}`)'],
  ['msg("Call", { id: "call", desc: "A note" })', 'msg("Call", { id: "call", desc: "A note" })'],
  ['`a\n  b`', '`a\n  b`'],
])('%j becomes %j', (source, minified) => {
  expect(minifySource(source)).toBe(minified);
});
