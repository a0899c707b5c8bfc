"""`scms` and `image_ridge_find` of crispy-learn 1.3.1. The package itself can also stand in for `scms`.

Kept as crispy has it: where the Hessian of log f subtracts ggᵀ, for the gradient g of log f, crispy
subtracts ‖g‖² from every entry. Its points therefore depend on the direction of the axes, and lie off the
KDE's ridge where the density changes along it. `sr.scms` gives the true ridge.

Different on purpose:

- An `f_h` under the default of 5 is an error. crispy's density counts the samples within `f_h` bandwidths
  of *any* walker, so that a short cut-off makes each walker depend on the others.
- crispy drops a sample for good once no walker is near it, so its last walkers may miss samples as they
  move on. Ours keep them, and may differ by about h/1000 at the default `f_h`.
- A walker with no sample in reach comes back unconverged where it stood.
- It stops when `converge_frac` percent of the walkers have converged. crispy interpolates a percentile of
  their errors, and so may stop one walker sooner.
- `weights=None` works.
- `min_size` drops pieces of that many pixels or fewer, whatever is installed. That is what crispy does with
  scikit-image 0.26, although it documents that pieces of exactly `min_size` stay.
- `run` also takes `walkers` of shape (n, D). An image with nothing over the threshold is an error.
- `read_output` gives shape (n, D, 1) for a file of one walker or none too.
"""

from . import image_ridge_find as image_ridge_find
from . import scms as scms
from .scms import find_ridge

__all__ = ["find_ridge"]
