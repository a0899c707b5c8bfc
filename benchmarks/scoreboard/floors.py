"""What the scenes of the group `quick` score, by length and by routes."""

# Another instruction set rounds otherwise, which can tip a twig in or out.
LEEWAY = (0.01, 0.03)

FLOORS = {
    ("points", "sloping_field"): (0.99, 0.99),
    ("more", "tree"): (0.98, 0.97),
    ("images", "crossing"): (0.99, 0.92),
    ("images", "mixed_widths"): (0.99, 0.99),
    ("photos", "cornea_8"): (0.99, 0.97),
    ("photos", "drive_01"): (0.91, 0.83),
    ("photos", "membranes_0"): (0.87, 0.71),
    ("stacks", "neuron_6"): (0.89, 0.90),
    ("surveys", "gps_athens"): (0.95, 0.87),
    ("surveys", "wires"): (0.98, 0.95),
}
