/** What this browser offers. Each optional part is missing from some browser. */
export interface Browser {
  serial?: Serial;
  usb?: USB;
  showDirectoryPicker?: typeof showDirectoryPicker;
  fetch: typeof fetch;
  isAndroid: boolean;
}

export function detectBrowser(): Browser {
  // The browser's types promise these everywhere.
  const { serial, usb } = navigator as Partial<Navigator>;
  const picker = window as Partial<typeof window>;
  return {
    serial,
    usb,
    showDirectoryPicker:
      picker.showDirectoryPicker && ((options) => window.showDirectoryPicker(options)),
    fetch: (input, init) => fetch(input, init),
    isAndroid: navigator.userAgent.includes('Android'),
  };
}
