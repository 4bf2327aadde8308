// lwIP's one interface, and the DHCP clients that have been started on it.
#pragma once

#include "../../model/world.h"

struct netif {
  netif* next;
  bool hasDhcpClient;
  bool isDhcpRunning;
  unsigned leakedClients;
  bool isLocked;

  /** An old core forgets the last client. False once those have filled lwIP's 16 KB. */
  bool startDhcp(bool leaks) {
    if (leaks && hasDhcpClient) leakedClients++;
    return hasDhcpClient = isDhcpRunning = leakedClients < 16384 / 60;
  }
};

extern netif* const netif_list;

inline void ethernet_arch_lwip_begin() { netif_list->isLocked = true; }
inline void ethernet_arch_lwip_end() { netif_list->isLocked = false; }

inline void dhcp_stop(netif* interface) {
  model::require(interface->isLocked, "lwIP's interrupt is held off");
  interface->isDhcpRunning = false;
}

inline void dhcp_cleanup(netif* interface) {
  model::require(!interface->isDhcpRunning, "a DHCP client is stopped before it is freed");
  interface->hasDhcpClient = false;
}
