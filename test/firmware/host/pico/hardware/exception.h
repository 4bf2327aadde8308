#pragma once

enum exception_number { HARDFAULT_EXCEPTION = 3 };

extern void (*hardFaultHandler)();

inline void exception_set_exclusive_handler(exception_number, void (*handler)()) {
  hardFaultHandler = handler;
}
