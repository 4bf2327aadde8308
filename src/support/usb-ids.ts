export interface UsbIds {
  vendorId?: number;
  productId?: number;
}

export const UsbVendor = { espressif: 0x303a, raspberryPi: 0x2e8a } as const;

/** The ESP32-S3's built-in USB-Serial/JTAG port, which its boot ROM uses too. */
export function isUsbSerialJtag({ vendorId, productId }: UsbIds): boolean {
  return vendorId === UsbVendor.espressif && productId === 0x1001;
}
