"""The U-Nets that make the line map, and their weights as the core takes them."""

from itertools import pairwise
from typing import Any

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional

# A pixel leaves as the map's logit and the log of the line's width, first for all the lines and then for the
# wide ones.
RESULTS = 4
CONVOLUTIONS, NORMS = {2: nn.Conv2d, 3: nn.Conv3d}, {2: nn.BatchNorm2d, 3: nn.BatchNorm3d}


class Network(nn.Module):  # type: ignore[misc]
    """`widths` are the channels at a half of the resolution, a quarter and so on."""

    def __init__(self, ndim: int, inputs: int, widths: tuple[int, ...]) -> None:
        super().__init__()
        convolution, pairs = CONVOLUTIONS[ndim], list(pairwise(widths))

        def layer(given: int, made: int, stride: int = 1) -> nn.Sequential:
            weights = convolution(given, made, 3, stride, 1, bias=False)
            return nn.Sequential(weights, NORMS[ndim](made, momentum=0.02), nn.ReLU(inplace=True))

        first = [nn.Sequential(layer(inputs, widths[0]), layer(widths[0], widths[0]))]
        self.down = nn.ModuleList(first + [nn.Sequential(layer(a, b, 2), layer(b, b)) for a, b in pairs])
        self.bottom = layer(widths[-1], widths[-1]) if ndim == 2 else nn.Identity()
        self.up = nn.ModuleList(nn.Sequential(convolution(b, a, 1), layer(a, a)) for a, b in pairs[::-1])
        self.out = convolution(widths[0], 2**ndim * RESULTS, 3 if ndim == 2 else 1, padding="same")
        self.out.bias.data = torch.tensor([-2.5, 1.2, -3, 2]).repeat_interleave(2**ndim)
        self.layout = torch.channels_last if ndim == 2 else torch.channels_last_3d
        self.to(memory_format=self.layout)

    def folded(self) -> list[Any]:
        """Folds each normalisation into its convolution, and returns those in the order of their use."""
        self.eval()
        for module in list(self.modules()):
            if isinstance(module, nn.Sequential) and type(module[1]) in NORMS.values():
                module[0], module[1] = nn.utils.fuse_conv_bn_eval(module[0], module[1]), nn.Identity()
        return [module for module in self.modules() if type(module) in CONVOLUTIONS.values()]


class PictureNetwork(Network):
    """A square of four pixels comes as three planes each."""

    def __init__(self) -> None:
        super().__init__(2, 12, (16, 32, 48, 64))

    def forward(self, x: Tensor) -> Tensor:
        """The sides of `x` are multiples of 16."""
        x, skips = functional.pixel_unshuffle(x, 2).contiguous(memory_format=self.layout), list[Any]()
        for stage in self.down:
            skips.append(x := stage(x))
        x = self.bottom(x)
        for skip, (narrow, layer) in zip(skips[-2::-1], self.up, strict=True):
            x = layer(skip + functional.interpolate(narrow(x), scale_factor=2.0))
        return functional.pixel_shuffle(self.out(x), 2)


class StackNetwork(Network):
    """Every layer takes a cube that is asleep for zeros, so the core need not compute it."""

    def __init__(self) -> None:
        super().__init__(3, 10, (16, 32, 48))

    def forward(self, cells: Tensor) -> Tensor:
        """Takes what `patches.cells` gives, with sides in multiples of 4. Gives eight of each result."""
        x, awake, skips = cells[:, :-1].contiguous(memory_format=self.layout), cells[:, -1:], list[Any]()
        for first, second in self.down:
            x = first(x if skips else x * awake)
            awake = functional.max_pool3d(awake, 2) if skips else awake
            skips.append((x := second(x * awake) * awake, awake))
        for (skip, awake), (narrow, layer) in zip(skips[-2::-1], self.up, strict=True):
            x = layer(torch.addcmul(skip, functional.interpolate(narrow(x), scale_factor=2.0), awake))
        return torch.where(awake > 0, self.out(x), -30).unflatten(1, (RESULTS, 8))


def weights_of(network: Network) -> NDArray[np.float32]:
    """For each convolution: its side, stride, inputs and outputs, its weights by place, input and output, and
    its biases."""
    numbers = []
    for layer in network.folded():
        numbers.append([layer.kernel_size[0], layer.stride[0], layer.in_channels, layer.out_channels])
        numbers += [
            layer.weight.detach().cpu().flatten(2).permute(2, 1, 0).flatten(),
            layer.bias.detach().cpu(),
        ]
    return np.concatenate(numbers).astype(np.float32)


def network_of(ndim: int, weights: NDArray[np.float32]) -> Network:
    """Its normalisations are folded into its convolutions."""
    network, numbers = PictureNetwork() if ndim == 2 else StackNetwork(), torch.tensor(weights)
    for layer in network.folded():
        sizes = [4, layer.weight.numel(), layer.out_channels]
        _, own, biases, numbers = numbers.split([*sizes, len(numbers) - sum(sizes)])
        own = own.view(-1, layer.in_channels, layer.out_channels).permute(2, 1, 0).reshape(layer.weight.shape)
        layer.weight = nn.Parameter(own.contiguous(memory_format=network.layout))
        layer.bias = nn.Parameter(biases.clone())
    return network
