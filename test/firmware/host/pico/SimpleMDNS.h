#pragma once

#include "../model/lan.h"

static model::Mdns MDNS;
