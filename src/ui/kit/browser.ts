// What the page must know about the browser that it runs in, where no feature can be tested for.

export const isInstalled = (): boolean => matchMedia('(display-mode: standalone)').matches;

/** Safari, and any browser on an iPhone, may erase a site's storage after a week without a visit. */
export const mayEraseStorage = (): boolean => navigator.vendor.startsWith('Apple') && !isInstalled();

/** The browsers inside chat apps. They often ignore a download, or leave the page for an error. */
export function isInsideApp(userAgent = navigator.userAgent): boolean {
  if (
    /; wv\)|FBAN|FBAV|FB_IAB|Instagram|WhatsApp|Viber|Telegram|MicroMessenger|\bLine\/|Snapchat/i.test(
      userAgent,
    )
  )
    return true;
  // On an iPhone, only real browsers name Safari.
  return /iPhone|iPad/.test(userAgent) && !userAgent.includes('Safari/');
}
