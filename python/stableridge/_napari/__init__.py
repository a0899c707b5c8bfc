"""The napari plugin: a thin layer over the public interface. Only napari imports its modules."""
