name: stableridge
display_name: stableridge
categories: ["Segmentation", "Measurement"]
contributions:
  commands:
    - id: stableridge.find_filaments
      title: Find filaments
      python_name: stableridge._napari.widget:FilamentsWidget
  widgets:
    - command: stableridge.find_filaments
      display_name: Find filaments
