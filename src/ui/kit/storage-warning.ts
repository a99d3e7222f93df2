import { msg } from '@lit/localize';
import { html, nothing, type TemplateResult } from 'lit';
import { mayEraseStorage } from './browser.ts';

/** Goes beside whatever is kept on the device, in browsers that erase it by themselves. Styled by `forms`. */
export const storageWarning = (): TemplateResult | typeof nothing =>
  mayEraseStorage()
    ? html`<p class="note warning small">
        ${msg(
          'This browser may erase your games after a week without a visit. Export a match to keep it. Games that you start after “Add to Home Screen”, from that icon, are kept.',
        )}
      </p>`
    : nothing;
