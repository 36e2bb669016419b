"""Word-by-word surprisal from any causal language model of `transformers`. It needs the extra `[lm]`."""

from synsem.lm.words import surprisal

__all__ = ["surprisal"]
