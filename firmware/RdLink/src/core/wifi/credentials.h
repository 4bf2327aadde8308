// A network's name and password are one setting, which the stock firmware keeps in two files.
#pragma once

#include "../card/journal.h"
#include "../platform.h"

namespace rdlink {

Credentials loadCredentials(Volume& volume);
Status saveCredentials(Volume& volume, Journal& journal, const Credentials& credentials);

/** Completes a save that stopped between the two files. True where that changed the name. */
bool finishSavingCredentials(Volume& volume, Journal& journal);

}  // namespace rdlink
