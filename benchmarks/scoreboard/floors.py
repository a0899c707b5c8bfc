"""What the scenes of the group `quick` score, by length and by routes."""

# Another instruction set rounds otherwise, which can tip a twig in or out.
LEEWAY = (0.01, 0.03)

FLOORS = {
    ("points", "streets"): (0.99, 0.9),
    ("images", "crossing"): (0.99, 0.9),
    ("photos", "drive_01"): (0.85, 0.63),
    ("surveys", "gps_athens"): (0.92, 0.79),
}
