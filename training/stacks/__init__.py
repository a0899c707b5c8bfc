"""The simulator of stacks. Lengths are in pixels, and the planes are `aspect` pixels apart."""
