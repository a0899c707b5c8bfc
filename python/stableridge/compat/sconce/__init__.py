"""The modules of sconce-scms 0.1.2, but for those that need Ray.

Kept as sconce has it:

- Its Euclidean `KDE` divides by h, not hᵈ, so it does not integrate to 1. `sr.KDE` does. `DirLinKDE`
  likewise divides once by a single `b`, whatever `D` is.
- It does not normalise `wt`, so the weights' sum scales `KDE`, `DirKDE` and the stopping rule of `SCMS` and
  `DirSCMS`. That of `DirLinSCMS` grows with the number of samples.
- Its default bandwidths ignore `wt`, and `DirSCMSLog` ignores which `stop_cri` is given.
- It does not check stability, so a path may end on an unstable point. `sr.scms` tells them apart.

Different on purpose:

- Directions that are not unit vectors are an error, as are negative weights.
- Reaching `max_iter` is a warning.
- A start so far from the data that sconce's sums underflow gets its true path.
- Where eigenvalues tie, as on an isolated sample, the direction is arbitrary in both, and may differ.
- `utils` normalises `mu` and `pv_ax`, and takes the south pole for one. sconce turns its samples to the
  wrong place if the length is not 1, and gives NaN for the south pole.
- `vMFDensity`, `SmoothBootstrap_vMF` without `h`, and `DetectKnot` work. In sconce the first two raise
  `NameError`, and the third needs a pandas row and an old scikit-learn.

On the sphere with a line, an SCMS step is min(hb, 1) times the projected gradient. Where `h` and `b` are
far apart, that can overshoot along the narrower one: paths then jump about without converging, and magnify
rounding. On galaxies at `h=0.02, b=0.002`, each step agrees with sconce's to 1e-13, but some paths part by
7e-3, as sconce's own do when its samples are reversed. Rescale the linear columns so that `b` is near `h`.
"""

from . import DirLinSCMS, DirSCMS, EucSCMS, FilaAttr, utils

__all__ = ["DirLinSCMS", "DirSCMS", "EucSCMS", "FilaAttr", "utils"]
