// How FAT finds an entry: by its long name in any letter case, or by its short (8.3) name.
#pragma once

#include <dirent.h>
#include <wctype.h>

#include "world.h"

namespace model {

inline std::vector<std::string> namesIn(const std::string& place) {
  std::vector<std::string> names;
  DIR* folder = opendir(place.c_str());
  if (!folder) return names;
  while (const dirent* entry = readdir(folder)) {
    const std::string name = entry->d_name;
    if (name != "." && name != "..") names.push_back(name);
  }
  closedir(folder);
  return names;
}

inline std::wstring upperCase(const std::string& name) {
  std::wstring letters(name.size(), L'\0');
  mbstowcs(&letters[0], name.c_str(), letters.size());
  for (wchar_t& letter : letters) letter = towupper(letter);
  return letters.c_str();
}

inline bool isShort(const std::wstring& name) {
  const size_t dot = std::min(name.find('.'), name.size());
  const bool hasOddLetter = name.find_first_of(L" +,;=[].", dot + 1) != name.npos ||
                            name.find_first_of(L" +,;=[]") != name.npos;
  return dot >= 1 && dot <= 8 && name.size() - dot <= 4 && !hasOddLetter;
}

/** The short name that FatFs makes, with code page 850. Empty for a name that needs a "~1". */
inline std::wstring shortNameFor(const std::string& name) {
  static const std::wstring kAccented = L"ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÒÓÔÕÖØÙÚÛÜÝŸ";
  static const std::wstring kPlain = L"AAAAAACEEEEIIIIOOOOOOUUUUYY";
  std::wstring letters = upperCase(name);
  for (wchar_t& letter : letters) {
    const size_t index = kAccented.find(letter);
    if (index != kAccented.npos) letter = kPlain[index];
  }
  return isShort(letters) ? letters : L"";
}

/**
 * The entry that `name` leads to, or else `name`. Where entries differ only in accents, the plain
 * one has the short name, and comes first. `foldsAccents` is whether the search drops them too.
 */
inline std::string findEntry(const std::string& folder, const std::string& name,
                             bool foldsAccents) {
  const std::wstring wanted = upperCase(name);
  const std::wstring wantedShort = foldsAccents ? shortNameFor(name) : wanted;
  const bool isPlain = wantedShort.empty() || wantedShort == wanted;
  if (isPlain && access((folder + "/" + name).c_str(), F_OK) == 0) return name;

  const std::vector<std::string> names = namesIn(folder);
  for (const std::wstring& sought : {wantedShort, wanted}) {
    for (const std::string& other : names) {
      if (upperCase(other) == sought) return other;
    }
  }
  for (const std::string& other : names) {
    if (isShort(wantedShort) && shortNameFor(other) == wantedShort) return other;
  }
  return name;
}

/** Defined by each core, with `findEntry`. */
std::string entryReachedBy(const std::string& folder, const std::string& name);

}  // namespace model
