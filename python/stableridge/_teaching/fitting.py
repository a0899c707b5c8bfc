"""Further training of the line map's weights."""

from collections.abc import Callable

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor
from torch.nn import functional

from .network import network_of, weights_of
from .patches import Lessons

# Each layer's rate of learning, over the size of its weights, and the steps in which the rate is reached.
_RATE, _WARMING = 0.02, 20
# The widths are held to what they were, on so many patches of each batch, since a truth need not have any.
_HELD = 2


def _loss(logits: Tensor, centres: Tensor, known: Tensor) -> Tensor:
    near, centres = logits.sigmoid() * known, centres * known
    overlap = (2 * (near * centres).sum() + 20) / ((near * near + centres * centres).sum() + 20)
    surprise = functional.binary_cross_entropy_with_logits(logits, centres, known)
    return 3 * surprise + 1 - overlap


def fitted(
    weights: NDArray[np.float32], lessons: Lessons, steps: int, seed: int, tick: Callable[[], None]
) -> NDArray[np.float32]:
    device, rng = "cuda" if torch.cuda.is_available() else "cpu", np.random.default_rng(seed)
    with torch.random.fork_rng(devices=[]):  # a new network draws its first weights from the user's generator
        net, before = (network_of(lessons.ndim, weights).to(device) for _ in range(2))
    layers = net.folded()
    rates = [_RATE * float(layer.weight.detach().square().mean().sqrt()) for layer in layers]
    optimiser = torch.optim.Adam([{"params": layer.parameters()} for layer in layers], betas=(0.9, 0.98))
    for step in range(steps):
        inputs, targets, wide = (torch.from_numpy(one).to(device) for one in lessons.batch(rng))
        with torch.no_grad():
            held = before(inputs[:_HELD])
        with torch.enable_grad():
            results = net(inputs).contiguous()
            logits = results[torch.arange(len(wide), device=device), 2 * wide.long()]
            lines = torch.maximum(held[:, ::2].sigmoid(), targets[:_HELD, :1])
            misfit = (lines * (results[:_HELD, 1::2] - held[:, 1::2]).abs()).sum() / (lines.sum() + 100)
            optimiser.zero_grad()
            (_loss(logits, *targets.unbind(1)) + 0.15 * misfit).backward()
        for group, rate in zip(optimiser.param_groups, rates, strict=True):
            group["lr"] = rate * min((step + 1) / _WARMING, 1 - step / steps)
        optimiser.step()
        tick()
    return weights_of(net)
