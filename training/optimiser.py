"""Muon (Jordan and others, 2024): each layer steps along its momentum, made orthogonal."""

import torch
from torch import Tensor


def _orthogonal(matrix: Tensor) -> Tensor:
    """Nearly so, by five steps of Newton and Schulz. It has no more rows than columns."""
    x = matrix / (matrix.norm() + 1e-12)
    for _ in range(5):
        gram = x @ x.T
        x = 3.4445 * x + (2.0315 * gram @ gram - 4.775 * gram) @ x
    return x


class Muon(torch.optim.Optimizer):
    def __init__(self, weights: list[Tensor], lr: float, decay: float, momentum: float = 0.93) -> None:
        super().__init__(weights, {"lr": lr, "decay": decay, "momentum": momentum})

    @torch.no_grad()
    def step(self, closure: None = None) -> None:
        for group in self.param_groups:
            for weight in group["params"]:
                moving = self.state[weight].setdefault("moving", torch.zeros_like(weight))
                moving.lerp_(weight.grad, 1 - group["momentum"])
                ahead = weight.grad.lerp(moving, group["momentum"])
                weight.mul_(1 - group["lr"] * group["decay"])
                weight.sub_(_orthogonal(ahead.flatten(1)).view(weight.shape), alpha=group["lr"])
