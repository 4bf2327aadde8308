// The folder functions of FatFs, as ESP-IDF names them.
#pragma once

#include <string.h>

#include "../model/card.h"

enum FRESULT { FR_OK, FR_DISK_ERR, FR_NO_PATH };
constexpr uint8_t AM_RDO = 0x01;
constexpr uint8_t AM_DIR = 0x10;

struct FF_DIR {
  std::vector<model::Item> left;
};

struct FILINFO {
  uint32_t fsize;
  uint8_t fattrib;
  char altname[13];
  char fname[256];
};

inline bool findOnDrive(const char* path, model::Item& item) {
  model::require(strncmp(path, "1:", 2) == 0, "a FatFs path names the card's drive");
  return model::card().find(path + 2, item);
}

inline void describe(const model::Item& item, FILINFO* info) {
  *info = FILINFO();
  info->fsize = static_cast<uint32_t>(item.size);
  info->fattrib = (item.isFolder ? AM_DIR : 0) | (item.isReadOnly ? AM_RDO : 0);
  std::to_string(item.number % 1000000000000).copy(info->altname, sizeof info->altname - 1);
  item.name.copy(info->fname, sizeof info->fname - 1);
}

/** The long name that it gives is the one that it was asked for. */
inline FRESULT f_stat(const char* path, FILINFO* info) {
  model::Item item;
  if (!findOnDrive(path, item)) return FR_NO_PATH;
  item.name = strrchr(path, '/') + 1;
  describe(item, info);
  return FR_OK;
}

inline FRESULT f_opendir(FF_DIR* folder, const char* path) {
  model::Item item;
  if (!findOnDrive(path, item) || !item.isFolder) return FR_NO_PATH;
  folder->left = model::itemsIn(model::card().placeOf(path + 2));
  return FR_OK;
}

inline FRESULT f_readdir(FF_DIR* folder, FILINFO* info) {
  *info = FILINFO();
  if (!model::card().isPresent()) return FR_DISK_ERR;
  if (folder->left.empty()) return FR_OK;
  describe(folder->left.back(), info);
  folder->left.pop_back();
  model::card().spend(96);
  return FR_OK;
}

inline FRESULT f_closedir(FF_DIR* folder) {
  folder->left.clear();
  return FR_OK;
}
