"""Trains the weights of a line map from nothing: python training pictures|stacks FOLDER

The folder takes the scenes, the checkpoint and the weights. Run again, it goes on from where it stopped.
"""

import argparse
import os
from pathlib import Path

import numpy as np
import torch
from torch import Tensor
from torch.nn import functional

import pictures.examples
import stacks.examples
from chance import Array, Chance
from optimiser import Muon
from stableridge._teaching import network

KINDS = {
    "pictures": (pictures.examples, network.PictureNetwork),
    "stacks": (stacks.examples, network.StackNetwork),
}
# Scenes in a file.
SHELF = 250


def shelf(folder: Path, kind: str, seed: int, first: int, count: int) -> Array:
    path = folder / f"{kind}-{seed}-{first}-{count}.npy"
    if not path.exists():
        made = [KINDS[kind][0].example(seed, index) for index in range(first, first + count)]
        np.save(unfinished := path.with_suffix(".unfinished.npy"), np.stack(made))
        os.replace(unfinished, path)
    return np.load(path, mmap_mode="r")


def loss_of(logits: Tensor, guesses: Tensor, centre: Tensor, widths: Tensor) -> Tensor:
    near = logits.sigmoid()
    overlap = 2 * (near * centre).sum() / ((near * near + centre * centre).sum() + 100)
    misfit = (centre * (guesses - widths).abs()).sum() / (centre.sum() + 100)
    surprise = 3 * functional.binary_cross_entropy_with_logits(logits, centre)
    if logits.ndim > 3:
        # Lines fill less of a stack, and very unequally. So each patch has an overlap too.
        both, either = (
            (one.flatten(1).sum(1) + 40) for one in (2 * near * centre, near * near + centre * centre)
        )
        surprise, overlap = 2.7 * surprise, (overlap + (both / either).mean()) / 2
    return surprise + 1 - overlap + 0.15 * misfit


def train(folder: Path, kind: str, scenes: list[Array], steps: int, seed: int, lap: int) -> network.Network:
    torch.manual_seed(seed)
    examples, net = KINDS[kind][0], KINDS[kind][1]()
    inner = [weight for weight in net.parameters() if weight.ndim > 1 and weight is not net.out.weight]
    rest = [weight for weight in net.parameters() if weight.ndim == 1 or weight is net.out.weight]
    rates = {Muon(inner, 0, decay=0.02): 0.012, torch.optim.AdamW(rest, 0, (0.9, 0.98), weight_decay=0): 4e-3}
    checkpoint, first, losses = folder / f"{kind}-checkpoint-{seed}-{len(scenes)}-{steps}.pt", 0, []
    if checkpoint.exists():
        first, *states = torch.load(checkpoint)
        for part, state in zip((net, *rates), states, strict=True):
            part.load_state_dict(state)
    for step in range(first, steps):
        given, wanted = (
            torch.from_numpy(one).float() for one in examples.batch(Chance(seed, 1, step), scenes, step)
        )
        results, targets = net(given).contiguous().unbind(1), wanted.unbind(1)
        loss = loss_of(*results[:2], *targets[:2]) + 0.3 * loss_of(*results[2:], *targets[2:])
        net.zero_grad()
        loss.backward()
        for optimiser, rate in rates.items():
            optimiser.param_groups[0]["lr"] = rate * min((step + 1) / 50, examples.pace(step, steps))
            optimiser.step()
        losses.append(loss.item())
        if (step + 1) % lap == 0 or step + 1 == steps:
            print(f"step {step + 1} of {steps}: loss {np.mean(losses[-lap:]):.4f}", flush=True)
            torch.save([step + 1, *(part.state_dict() for part in (net, *rates))], folder / "unfinished.pt")
            os.replace(folder / "unfinished.pt", checkpoint)
    return net


def main() -> None:
    parser = argparse.ArgumentParser(prog="training", description=__doc__)
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--scenes", type=int)
    parser.add_argument("--steps", type=int)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--lap", type=int, default=250, help="the steps between checkpoints")
    parser.add_argument("--threads", type=int, default=1)
    given = parser.parse_args()
    given.folder.mkdir(parents=True, exist_ok=True)
    examples = KINDS[given.kind][0]
    count, steps = given.scenes or examples.SCENES, given.steps or examples.STEPS
    scenes = [
        one
        for first in range(0, count, SHELF)
        for one in shelf(given.folder, given.kind, given.seed, first, min(SHELF, count - first))
    ]
    torch.set_num_threads(given.threads)
    torch.set_flush_denormal(True)
    net = train(given.folder, given.kind, scenes, steps, given.seed, given.lap)
    network.weights_of(net).astype("<f4").tofile(given.folder / f"{given.kind}.weights")


if __name__ == "__main__":
    main()
