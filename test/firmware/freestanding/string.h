// All that the portable core takes from the C library, for compiling it without one.
#pragma once

#include <stddef.h>

extern "C" {
void* memcpy(void* to, const void* from, size_t size);
void* memmove(void* to, const void* from, size_t size);
int memcmp(const void* a, const void* b, size_t size);
size_t strlen(const char* text);
int strcmp(const char* a, const char* b);
char* strchr(const char* text, int letter);
char* strrchr(const char* text, int letter);
}
