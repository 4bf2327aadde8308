name: Report from a real board
description: Tell us what worked and what did not on your display. Both help.
labels: [hardware]
body:
  - type: markdown
    attributes:
      value: |
        The steps are in docs/guide/first-board.md. **Do not paste a log from another serial monitor:**
        the stock firmware prints your Wi-Fi password. RD Studio's own report hides it.
  - type: dropdown
    id: display
    attributes:
      label: Display
      options: [RD56c, RD56m (Pico), Another]
    validations:
      required: true
  - type: dropdown
    id: way
    attributes:
      label: How you connected
      multiple: true
      options: [USB with RdLink, Wi-Fi, USB with stock firmware, Card in a reader, Boot ROM]
    validations:
      required: true
  - type: input
    id: firmware
    attributes:
      label: RdLink and Arduino core
      description: Their versions. PlatformIO prints the core's as it builds.
  - type: input
    id: computer
    attributes:
      label: Browser and system
      placeholder: Chrome 156 on Windows 11
    validations:
      required: true
  - type: input
    id: card
    attributes:
      label: SD card
      placeholder: 32 GB, FAT32
  - type: textarea
    id: results
    attributes:
      label: What happened
      description: For each step that you tried, whether it worked. For a failure, the app's message.
    validations:
      required: true
  - type: textarea
    id: report
    attributes:
      label: Report
      description: The report from Recovery, or the boot ROM's. Photos of the disc are welcome too.
