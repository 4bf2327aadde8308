// RdLink lets RD Studio configure a rotating display, and reach its SD card, over USB.
#pragma once

#include "arduino/stock_disc.h"
#include "arduino/stock_sketch.h"

class RdLinkClass {
 public:
  /** Call it first in setup(), with the firmware's `wi56`, `myESP` or `myRP`, and `myBMP`. */
  template <class Web, class Chip, class Painter>
  void begin(Web& web, Chip& chip, Painter& painter) {
    static rdlink::StockSketch<Web, Chip, Painter> sketch(web, chip, painter);
    begin(sketch);
  }

  /** With `RD40` or `RD56m`, and `lastUpdate`, RdLink's player draws in the firmware's place. */
  template <class Web, class Chip, class Painter, class Leds, class Stamp>
  void begin(Web& web, Chip& chip, Painter& painter, Leds& leds, Stamp& lastUpdate) {
    static rdlink::StockSketch<Web, Chip, Painter> sketch(web, chip, painter);
    static rdlink::StockDisc<Chip, Painter, Leds, Stamp> disc(chip, painter, leds, lastUpdate);
    begin(sketch, disc);
  }

  /** For firmware that is not built like the stock one. What they are given must last for ever. */
  void begin(rdlink::Sketch& sketch);
  void begin(rdlink::Sketch& sketch, rdlink::Disc& disc);

  /** Call it first in loop(). It is quick unless a computer is talking or a frame is due. */
  void poll();
};

extern RdLinkClass RdLink;
