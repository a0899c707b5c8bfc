"""Derivatives of KDEs at one point, by the chain rule over partitions, in extended precision."""

import math

import numpy as np


def partitions(items):
    if not items:
        yield []
        return
    for rest in partitions(items[1:]):
        yield [items[0], *rest]
        for i in range(len(rest)):
            yield [*rest[:i], items[0] + rest[i], *rest[i + 1 :]]


def _radial(x, data, h, order, profile):
    """Derivatives of Σ φ(s) with s = ‖x − X‖²/2h², where profile(s, q) is φ's q-th derivative."""
    u = (np.asarray(x, np.longdouble) - np.asarray(data, np.longdouble)) / h
    s = (u * u).sum(axis=1) / 2
    eye = np.eye(u.shape[1], dtype=np.longdouble)
    tensors = [profile(s, 0).sum()]
    for j in range(1, order + 1):
        total = 0
        for blocks in partitions("abcd"[:j]):
            if max(map(len, blocks)) <= 2:  # s is quadratic
                names = ["n"] + ["n" + b if len(b) == 1 else b for b in blocks]
                factors = [u if len(b) == 1 else eye for b in blocks]
                total = total + np.einsum(
                    ",".join(names) + "->" + "abcd"[:j], profile(s, len(blocks)), *factors, optimize=j > 2
                )
        tensors.append(total / np.longdouble(h) ** j)
    return tensors


def _shares(data, weights):
    w = np.ones(len(data), np.longdouble) if weights is None else np.asarray(weights, np.longdouble)
    return w / w.sum()


def gaussian_derivatives(x, data, h, order, weights=None):
    w = _shares(data, weights) / (np.sqrt(2 * np.longdouble(np.pi)) * h) ** len(x)
    return _radial(x, data, h, order, lambda s, q: (-1) ** q * w * np.exp(-s))


def compact_derivatives(x, data, h, order, weights=None):
    d = len(x)
    sphere = 2 * np.pi ** (d / 2) / math.gamma(d / 2)
    mass = sphere * sum(math.comb(5, i) * (-1) ** i / np.longdouble(2 * i + d) for i in range(6))
    w = _shares(data, weights) / (mass * h**d)
    return _radial(
        x, data, h, order, lambda s, q: w * math.perm(5, q) * (-2) ** q * np.maximum(1 - 2 * s, 0) ** (5 - q)
    )


def log_derivatives(tensors):
    logs = [np.log(tensors[0])]
    for j in range(1, len(tensors)):
        total = 0
        for blocks in partitions("abcd"[:j]):
            product = np.einsum(
                ",".join(blocks) + "->" + "abcd"[:j], *[tensors[len(b)] / tensors[0] for b in blocks]
            )
            total = total + (-1) ** (len(blocks) - 1) * math.factorial(len(blocks) - 1) * product
        logs.append(total)
    return logs
