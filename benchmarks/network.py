"""The line map beside ONNX Runtime with the same weights, and beside the processor's peak.

Run it with OMP_NUM_THREADS=1. ONNX Runtime is timed on the network alone, at full size. Our time also has the
levelling and the smaller copies. The peak is that of NumPy's product of two large matrices of floats.
In a stack the core skips the empty cubes, and ONNX Runtime cannot.
"""

import io

import numpy as np
import onnxruntime
import torch
from numpy.typing import NDArray

import stableridge as sr
from jobs import median_seconds, real
from stableridge import _core
from stableridge._teaching.network import CONVOLUTIONS, Network, network_of


def products(network: Network, given: torch.Tensor) -> int:
    """The multiplications of its convolutions, by their definition."""
    counts: list[int] = []
    hooks = [
        layer.register_forward_hook(lambda own, _, out: counts.append(out.numel() * own.weight[0].numel()))
        for layer in network.modules()
        if type(layer) in CONVOLUTIONS.values()
    ]
    network(given)
    for hook in hooks:
        hook.remove()
    return sum(counts)


def onnx_seconds(network: Network, given: torch.Tensor) -> float:
    exported, options = io.BytesIO(), onnxruntime.SessionOptions()
    torch.onnx.export(network, (given,), exported, input_names=["x"], dynamo=False)
    options.intra_op_num_threads = 1
    runtime = onnxruntime.InferenceSession(exported.getvalue(), options)
    return median_seconds(lambda: runtime.run(None, {"x": given.numpy()}))


def compare(pixels: NDArray[np.float32], given: torch.Tensor, peak: float) -> None:
    network = network_of(pixels.ndim, _core.built_in_weights(pixels.ndim))
    network.layout = torch.contiguous_format  # ONNX has no other, and its runtime picks its own
    image = sr.Image(pixels, labels=False)
    ours = median_seconds(lambda: sr.line_map(image, threads=1))
    with torch.no_grad():
        count, theirs = products(network, given), onnx_seconds(network, given)
    print(
        f"{pixels.shape}: {count / pixels.size:.0f} products a pixel in {ours:.3f} s, which is "
        f"{count / ours / peak:.0%} of the peak and {ours / theirs:.2f} of ONNX Runtime's time"
    )


if __name__ == "__main__":
    rng = np.random.default_rng(0)
    square = rng.random((2000, 2000), np.float32)
    rate = 2000**3 / median_seconds(lambda: square @ square)
    print(f"the peak is {rate / 1e9:.0f} billion products a second")
    compare(rng.random((1024, 1024), np.float32), torch.rand(1, 3, 1024, 1024), rate)
    with np.load(real("stacks/capillaries_1.npz")) as file:
        stack = file["data"][:96, :256, :256].astype(np.float32)
    compare(stack, torch.ones(1, 11, *(side // 8 * 4 for side in stack.shape)), rate)
