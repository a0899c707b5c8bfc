"""The U-Net that makes the line map, and the file in which the core gets its weights."""

from itertools import pairwise
from pathlib import Path

import numpy as np
import torch
from torch import Tensor, nn
from torch.nn import functional

# The channels at a half of the resolution, a quarter, an eighth and a sixteenth.
WIDTHS = (16, 32, 48, 64)
# A pixel comes as three planes. It leaves as the map's logit and the log of the line's width, first for all
# the lines and then for the wide ones.
PLANES, RESULTS = 3, 4


def _layer(given: int, made: int, stride: int = 1) -> nn.Sequential:
    convolution = nn.Conv2d(given, made, 3, stride, 1, bias=False)
    return nn.Sequential(convolution, nn.BatchNorm2d(made, momentum=0.02), nn.ReLU(inplace=True))


class Network(nn.Module):
    def __init__(self) -> None:
        super().__init__()
        pairs = list(pairwise(WIDTHS))
        first = [nn.Sequential(_layer(4 * PLANES, WIDTHS[0]), _layer(WIDTHS[0], WIDTHS[0]))]
        self.down = nn.ModuleList(first + [nn.Sequential(_layer(a, b, 2), _layer(b, b)) for a, b in pairs])
        self.bottom = _layer(WIDTHS[-1], WIDTHS[-1])
        self.up = nn.ModuleList(nn.Sequential(nn.Conv2d(b, a, 1), _layer(a, a)) for a, b in pairs[::-1])
        self.out = nn.Conv2d(WIDTHS[0], 4 * RESULTS, 3, padding=1)
        self.out.bias.data = torch.tensor([-2.5, 1.2, -3, 2]).repeat_interleave(4)

    def forward(self, x: Tensor) -> Tensor:
        """The sides of `x` are multiples of 16."""
        x, skips = functional.pixel_unshuffle(x, 2).contiguous(memory_format=torch.channels_last), []
        for stage in self.down:
            skips.append(x := stage(x))
        x = self.bottom(x)
        for skip, (narrow, layer) in zip(skips[-2::-1], self.up, strict=True):
            x = layer(skip + functional.interpolate(narrow(x), scale_factor=2.0))
        return functional.pixel_shuffle(self.out(x), 2)

    def folded(self) -> list[nn.Conv2d]:
        """Folds each normalisation into its convolution, and returns those in the order of their use."""
        self.eval()
        for module in list(self.modules()):
            if isinstance(module, nn.Sequential) and isinstance(module[1], nn.BatchNorm2d):
                module[0], module[1] = nn.utils.fuse_conv_bn_eval(module[0], module[1]), nn.Identity()
        return [module for module in self.modules() if isinstance(module, nn.Conv2d)]


def save(network: Network, path: Path) -> None:
    """Little-endian float32. For each convolution: its side, stride, inputs and outputs, its weights by row,
    column, input and output, and its biases."""
    numbers = []
    for layer in network.folded():
        numbers.append([layer.kernel_size[0], layer.stride[0], layer.in_channels, layer.out_channels])
        numbers += [layer.weight.detach().permute(2, 3, 1, 0).flatten(), layer.bias.detach()]
    path.write_bytes(np.concatenate(numbers).astype("<f4").tobytes())


def load(path: Path) -> Network:
    network, numbers = Network(), torch.from_numpy(np.fromfile(path, "<f4"))
    for layer in network.folded():
        sizes = [4, layer.weight.numel(), layer.out_channels]
        _, weights, layer.bias.data, numbers = numbers.split([*sizes, len(numbers) - sum(sizes)])
        layer.weight.data = weights.view(*layer.kernel_size, layer.in_channels, -1).permute(3, 2, 0, 1)
    return network
