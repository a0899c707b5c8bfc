"""Trains the weights of the line map from nothing: python training FOLDER

The folder takes the scenes, the checkpoint and the weights. Run again, it goes on from where it stopped.
"""

import argparse
import os
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import network
from chance import SIDE, Array, Chance
from levelling import levelled
from optimiser import Muon
from scenes import scene

BATCH, PATCH = 8, 128
# Scenes in a file.
SHELF = 250


def shelf(folder: Path, seed: int, first: int, count: int) -> Array:
    """Each scene is the network's three planes, and its four targets."""
    path = folder / f"scenes-{seed}-{first}-{count}.npy"
    if not path.exists():
        made = np.empty((count, 7, SIDE, SIDE), "f2")
        for index, planes in enumerate(made, first):
            pixels, centres, widths = scene(Chance(seed, 0, index))
            planes[:3], planes[3::2], planes[4::2] = levelled(pixels), centres, np.log(widths)
        np.save(folder / "unfinished.npy", made)
        os.replace(folder / "unfinished.npy", path)
    return np.load(path, mmap_mode="r")


def batch(rng: Chance, scenes: list[Array]) -> Tensor:
    patches = np.empty((BATCH, 7, PATCH, PATCH), "f2")
    for patch in patches:
        # Many patches touch a true border of their scene, where the levelling sees only one side.
        y, x = rng.integers(-24, SIDE - PATCH + 25, 2).clip(0, SIDE - PATCH)
        cut = scenes[rng.integers(len(scenes))][:, y : y + PATCH, x : x + PATCH]
        patch[:] = np.rot90(cut, rng.integers(4), (1, 2))[:, :: rng.sign()]
        if rng.some(0.15):  # a picture is filled up to a multiple of 16 with missing pixels
            patch[:, PATCH - rng.integers(16) :] = patch[:, :, PATCH - rng.integers(16) :] = 0
    return torch.from_numpy(patches).float()


def loss_of(logits: Tensor, guesses: Tensor, centre: Tensor, widths: Tensor) -> Tensor:
    near = logits.sigmoid()
    overlap = 2 * (near * centre).sum() / ((near * near + centre * centre).sum() + 100)
    misfit = (centre * (guesses - widths).abs()).sum() / (centre.sum() + 100)
    return 3 * functional.binary_cross_entropy_with_logits(logits, centre) + 1 - overlap + 0.15 * misfit


def train(folder: Path, scenes: list[Array], steps: int, seed: int, lap: int) -> network.Network:
    torch.manual_seed(seed)
    net = network.Network().to(memory_format=torch.channels_last)
    inner = [weight for weight in net.parameters() if weight.ndim == 4 and weight is not net.out.weight]
    rest = [weight for weight in net.parameters() if weight.ndim < 4 or weight is net.out.weight]
    rates = {Muon(inner, 0, decay=0.02): 0.012, torch.optim.AdamW(rest, 0, (0.9, 0.98), weight_decay=0): 4e-3}
    checkpoint, first, losses = folder / f"checkpoint-{seed}-{len(scenes)}-{steps}.pt", 0, []
    if checkpoint.exists():
        first, *states = torch.load(checkpoint)
        for part, state in zip((net, *rates), states, strict=True):
            part.load_state_dict(state)
    for step in range(first, steps):
        patches = batch(Chance(seed, 1, step), scenes)
        results, targets = net(patches[:, :3]).contiguous().unbind(1), patches[:, 3:].unbind(1)
        loss = loss_of(*results[:2], *targets[:2]) + 0.3 * loss_of(*results[2:], *targets[2:])
        net.zero_grad()
        loss.backward()
        for optimiser, rate in rates.items():
            optimiser.param_groups[0]["lr"] = rate * min((step + 1) / 50, 1 - step / steps)
            optimiser.step()
        losses.append(loss.item())
        if (step + 1) % lap == 0 or step + 1 == steps:
            print(f"step {step + 1} of {steps}: loss {np.mean(losses[-lap:]):.4f}", flush=True)
            torch.save([step + 1, *(part.state_dict() for part in (net, *rates))], folder / "unfinished.pt")
            os.replace(folder / "unfinished.pt", checkpoint)
    return net


def main() -> None:
    parser = argparse.ArgumentParser(prog="training", description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--scenes", type=int, default=10_000)
    parser.add_argument("--steps", type=int, default=42_000)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--lap", type=int, default=250, help="the steps between checkpoints")
    parser.add_argument("--threads", type=int, default=1)
    given = parser.parse_args()
    given.folder.mkdir(parents=True, exist_ok=True)
    firsts = range(0, given.scenes, SHELF)
    shelves = [shelf(given.folder, given.seed, first, min(SHELF, given.scenes - first)) for first in firsts]
    torch.set_num_threads(given.threads)
    torch.set_flush_denormal(True)
    net = train(given.folder, [one for some in shelves for one in some], given.steps, given.seed, given.lap)
    network.save(net, given.folder / "pictures.weights")


if __name__ == "__main__":
    main()
