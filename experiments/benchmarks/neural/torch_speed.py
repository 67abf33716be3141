"""Trains the network of Speed.java with PyTorch, and prints target words a second.

The arguments are the numbers of threads. All sentences have the same length, so nothing is padded.
"""
import sys
import time

import torch
from torch import nn
from torch.nn import functional as F

WIDTH, HIDDEN, HEADS, LAYERS, VOCABULARY = 128, 512, 4, 3, 3200
BATCH, LENGTH, WARM_UP, TIMED, DROPOUT = 2048, 16, 5, 40, 0.2


def norm(x):
    return F.rms_norm(x, (WIDTH,))


class Attention(nn.Module):
    def __init__(self):
        super().__init__()
        self.query, self.key, self.value, self.merge = (
            nn.Linear(WIDTH, WIDTH, bias=False) for _ in range(4))

    def forward(self, x, memory, bias):
        parts = (self.query(x), self.key(memory), self.value(memory))
        heads = (part.unflatten(2, (HEADS, -1)).transpose(1, 2) for part in parts)
        mixed = F.scaled_dot_product_attention(*heads, attn_mask=bias)
        return self.merge(mixed.transpose(1, 2).flatten(2))


class Layer(nn.Module):
    def __init__(self, decoding):
        super().__init__()
        self.own = Attention()
        self.other = Attention() if decoding else None
        self.widen = nn.Linear(WIDTH, HIDDEN, bias=False)
        self.narrow = nn.Linear(HIDDEN, WIDTH, bias=False)

    def forward(self, x, memory, bias):
        normal = norm(x)
        x = x + F.dropout(self.own(normal, normal, bias), DROPOUT)
        if self.other:
            x = x + F.dropout(self.other(norm(x), memory, None), DROPOUT)
        return x + F.dropout(self.narrow(F.relu(self.widen(norm(x))).square()), DROPOUT)


class Stack(nn.Module):
    def __init__(self, decoding):
        super().__init__()
        self.embedding = nn.Embedding(VOCABULARY, WIDTH)
        nn.init.normal_(self.embedding.weight, std=WIDTH ** -0.5)
        self.layers = nn.ModuleList(Layer(decoding) for _ in range(LAYERS))
        self.waves = torch.randn(LENGTH, WIDTH)
        steps = torch.arange(LENGTH) - torch.arange(LENGTH)[:, None]
        self.bias = -steps.abs().float().masked_fill((steps > 0) & decoding, torch.inf)

    def forward(self, tokens, memory=None):
        x = F.dropout(self.embedding(tokens) * WIDTH ** 0.5 + self.waves, DROPOUT)
        for layer in self.layers:
            x = layer(x, memory, self.bias)
        return norm(x)


def muon(matrix, mean, rate):
    mean.lerp_(matrix.grad, 0.1)
    x = matrix.grad.lerp(mean, 0.9)
    tall = x.size(0) > x.size(1)
    x = (x.T if tall else x) / (x.norm() + 1e-6)
    for _ in range(5):
        gram = x @ x.T
        x = torch.addmm(x, torch.addmm(gram, gram, gram, beta=-4.775, alpha=2.0315), x, beta=3.4445)
    matrix.mul_(1 - 0.1 * rate).sub_(x.T if tall else x, alpha=rate * 0.2 * max(x.shape) ** 0.5)


for threads in map(int, sys.argv[1:]):
    torch.set_num_threads(threads)
    encoder, decoder = Stack(False), Stack(True)
    adam = torch.optim.AdamW([encoder.embedding.weight, decoder.embedding.weight], fused=True)
    matrices = [*encoder.layers.parameters(), *decoder.layers.parameters()]
    means = [torch.zeros_like(matrix) for matrix in matrices]
    for update in range(WARM_UP + TIMED):
        if update == WARM_UP:
            wall, cpu = time.perf_counter(), time.process_time()
        source, target = torch.randint(VOCABULARY, (2, BATCH // LENGTH, LENGTH))
        scores = decoder(target, encoder(source)) @ decoder.embedding.weight.T
        loss = F.cross_entropy(
            scores.flatten(0, 1), target.roll(-1, 1).flatten(), label_smoothing=0.1)
        encoder.zero_grad()
        decoder.zero_grad()
        loss.backward()
        adam.step()
        with torch.no_grad():
            for matrix, mean in zip(matrices, means):
                muon(matrix, mean, 0.006)
    words = TIMED * BATCH
    print(f"PyTorch {torch.__version__} with {threads} threads: "
          f"{words / (time.perf_counter() - wall):.0f} target words a second, "
          f"{words / (time.process_time() - cpu):.0f} a CPU second")
