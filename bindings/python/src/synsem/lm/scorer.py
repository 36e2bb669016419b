"""A causal model's surprisal for each word. The only module that imports torch."""

import itertools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import torch
import transformers

from synsem._errors import SynsemError
from synsem.lm.cache import Costs
from synsem.lm.source import NAME_ADVICE

# Each token of a batch has a score for the whole vocabulary, so this bounds the memory that long sentences take.
MOST_TOKENS_IN_A_BATCH = 1024
# How byte-level and SentencePiece vocabularies write the blank before a word.
SPACE_MARKS = ("\u0120", "\u2581", " ")


class Pieces(NamedTuple):
    sentence: str
    tokens: list[int]  # the start token, then the pieces
    word_ends: list[int]  # how many pieces there are up to the end of each word


def _first_line(error: Exception) -> str:
    return str(error).strip().partition("\n")[0] or type(error).__name__


def _load(name: str, device: str) -> tuple[Any, Any]:
    transformers.logging.set_verbosity_error()
    transformers.logging.disable_progress_bar()
    try:
        tokenizer = transformers.AutoTokenizer.from_pretrained(name, trust_remote_code=False, split_special_tokens=True)
        # In half precision the values would depend on the batch.
        model, loading = transformers.AutoModelForCausalLM.from_pretrained(
            name, trust_remote_code=False, dtype=torch.float32, output_loading_info=True
        )
    except Exception as error:  # each file format fails in its own way
        raise SynsemError(f"cannot load '{name}' as a causal model ({_first_line(error)}); {NAME_ADVICE}") from error
    if loading["missing_keys"]:
        raise SynsemError(f"'{name}' lacks weights of a causal model, as {min(loading['missing_keys'])}; {NAME_ADVICE}")
    if not tokenizer.encode("word", add_special_tokens=False):
        raise SynsemError(f"'{name}' has no tokenizer; save it in the same folder, with its own save_pretrained()")
    try:
        return tokenizer, model.to(device).eval()
    except (RuntimeError, AssertionError, ImportError) as error:
        raise SynsemError(f"cannot use the device '{device}' ({_first_line(error)}); try cpu") from error


class Scorer:
    def __init__(self, name: str, device: str, space_first: bool) -> None:
        self._name = name
        self._opening = " " if space_first else ""
        self._tokenizer, self._model = _load(name, device)
        self._longest = getattr(self._model.config.get_text_config(), "max_position_embeddings", None) or math.inf
        vocabulary_size = self._check_causal()
        self._start = self._start_token()
        self._opens_word = torch.zeros(vocabulary_size, dtype=torch.bool)
        marked = [token for text, token in self._tokenizer.get_vocab().items() if text.startswith(SPACE_MARKS)]
        self._opens_word[[token for token in marked if token < vocabulary_size]] = True
        self._ends_text = torch.zeros_like(self._opens_word)
        if self._tokenizer.eos_token_id is not None:
            self._ends_text[self._tokenizer.eos_token_id] = True

    def _log_probabilities(self, batch: Sequence[Sequence[int]]) -> torch.Tensor:
        """By sentence, position and next token."""
        tokens = torch.tensor(batch, device=self._model.device)
        with torch.inference_mode():
            logits: torch.Tensor = self._model(input_ids=tokens, attention_mask=torch.ones_like(tokens)).logits
            return logits.log_softmax(-1).cpu()

    def _check_causal(self) -> int:
        """transformers loads BERT as a causal model, and lets it see the word that it is to predict."""
        last = len(self._tokenizer) // 2
        scores = self._log_probabilities([[last, last - 1, last - 2], [last, last - 3, last - 4]])
        if not torch.allclose(scores[0, 0], scores[1, 0], atol=1e-3):
            raise SynsemError(f"'{self._name}' looks at later words, so it gives no surprisal; name a causal model")
        return int(scores.shape[-1])

    def _start_token(self) -> int:
        """A model without a start token was trained on texts that follow each other's end token."""
        for token in (self._tokenizer.bos_token_id, self._tokenizer.eos_token_id, self._tokenizer.cls_token_id):
            if token is not None:
                return int(token)
        raise SynsemError(f"'{self._name}' has no start or end token to predict a first word from; set its bos_token")

    def cut(self, sentence: str) -> Pieces:
        """A word's pieces are those that it adds to the words before it. Not every tokenizer can give offsets."""
        prefixes = itertools.accumulate(sentence.split(" "), lambda before, word: f"{before} {word}")
        encoded = self._tokenizer([self._opening + prefix for prefix in prefixes], add_special_tokens=False).input_ids
        pieces = encoded[-1]
        if len(pieces) >= self._longest > 0:
            raise ValueError(f"it has {len(pieces)} pieces, and the model takes {self._longest - 1}; split it")
        if any(prefix != pieces[: len(prefix)] for prefix in encoded):
            raise ValueError("the model has a token that spans two of its words; use another model")
        return Pieces(sentence, [self._start, *pieces], [len(prefix) for prefix in encoded])

    def _word_costs(self, pieces: Pieces, scores: torch.Tensor) -> Costs:
        tokens, edges = torch.tensor(pieces.tokens[1:], dtype=torch.long), torch.tensor([0, *pieces.word_ends])
        chosen = scores[torch.arange(len(tokens)), tokens].double()
        plain = torch.cat([chosen.new_zeros(1), chosen.cumsum(0)])[edges].diff()
        corrected = plain
        if self._opens_word.any() and len(tokens) > 0:
            # Pimentel & Meister (2024): a word includes the news that it has ended, and not that the last one had.
            boundary = scores[edges][:, self._opens_word | self._ends_text].logsumexp(-1).double()
            if not self._opens_word[tokens[0]]:
                boundary[0] = scores[0, ~self._opens_word].logsumexp(-1)
            corrected = plain + boundary.diff()
        if not corrected.isfinite().all():
            raise SynsemError(f"'{self._name}' gives no finite probability to: {pieces.sentence}")
        return Costs((plain / -math.log(2)).tolist(), (corrected / -math.log(2)).tolist())

    def score(self, sentences: Sequence[Pieces], batch_size: int) -> Iterator[dict[str, Costs]]:
        """A batch at a time. Its sentences have one length, so no model has to cope with padding."""
        ordered = sorted(sentences, key=lambda pieces: (len(pieces.tokens), pieces.sentence))
        for length, group in itertools.groupby(ordered, key=lambda pieces: len(pieces.tokens)):
            alike = list(group)
            size = max(1, min(batch_size, MOST_TOKENS_IN_A_BATCH // length))
            for first in range(0, len(alike), size):
                batch = alike[first : first + size]
                scores = self._log_probabilities([pieces.tokens for pieces in batch])
                yield {pieces.sentence: self._word_costs(pieces, scores[i]) for i, pieces in enumerate(batch)}
