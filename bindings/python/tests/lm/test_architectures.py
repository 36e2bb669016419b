"""Tiny models in local folders, of the kinds that differ from GPT-2."""

import math

import pytest
import torch
import transformers
from tokenizers import Tokenizer, models, pre_tokenizers

from synsem import SynsemError
from synsem.lm import surprisal

# As SentencePiece has them: every word starts with a mark.
PIECES = ["<s>", "</s>", "<unk>", "\u2581", "\u2581a", "\u2581b", "a", "b", "<", "/", "s", ">"]
SIZES = {"vocab_size": len(PIECES), "hidden_size": 8, "num_hidden_layers": 1, "num_attention_heads": 2}


def save(model, start="<s>"):
    tokenizer = Tokenizer(models.Unigram([(piece, -1.0 - 9 * ("s>" in piece)) for piece in PIECES], unk_id=2))
    tokenizer.pre_tokenizer = pre_tokenizers.Metaspace()
    wrapped = transformers.PreTrainedTokenizerFast(tokenizer_object=tokenizer, bos_token=start, eos_token="</s>")
    wrapped.save_pretrained("tiny")
    model.save_pretrained("tiny")


def uniform_llama():
    model = transformers.LlamaForCausalLM(
        transformers.LlamaConfig(**SIZES, intermediate_size=8, max_position_embeddings=16)
    )
    torch.nn.init.zeros_(model.lm_head.weight)
    return model


def bits(text, **keywords):
    return list(surprisal(text, "tiny", cache=False, **keywords).surprisal)


@pytest.mark.parametrize("start", ["<s>", None])
def test_each_piece_of_a_uniform_model_costs_the_same(start):
    save(uniform_llama(), start)
    # A user's "</s>" is text: the mark and four pieces.
    expected = [pieces * math.log2(len(PIECES)) for pieces in (1, 3, 5)]
    assert bits("a bab </s>") == pytest.approx(expected)
    # A word is always as likely to end as the last one was.
    assert bits("a bab </s>", correct_spaces=True) == pytest.approx(expected)


def test_correction_is_the_ratio_of_two_boundaries():
    torch.manual_seed(1)
    model = transformers.LlamaForCausalLM(transformers.LlamaConfig(**SIZES, intermediate_size=8, initializer_range=1.0))
    save(model)
    start, mark_a, b, mark_b = 0, 4, 7, 5
    with torch.no_grad():
        after = model(torch.tensor([[start, mark_a, b, mark_b]])).logits[0].softmax(-1)
    boundary = after[:, [1, 3, 4, 5]].sum(-1)
    words = [after[0, mark_a] * after[1, b] * boundary[2] / boundary[0], after[2, mark_b] * boundary[3] / boundary[2]]
    assert bits("ab b", correct_spaces=True) == pytest.approx([-math.log2(word) for word in words], abs=1e-4)


def test_sentence_beyond_the_context_is_refused():
    save(uniform_llama())
    assert len(bits("a " * 15)) == 15
    with pytest.raises(ValueError, match="sentence 2: it has 16 pieces, and the model takes 15"):
        bits(["a", "a " * 16])


def test_masked_model_is_refused():
    torch.manual_seed(1)
    save(transformers.BertForMaskedLM(transformers.BertConfig(**SIZES, intermediate_size=8, initializer_range=1.0)))
    with pytest.raises(SynsemError, match="looks at later words"):
        bits("a b")


def test_model_without_its_output_layer_is_refused():
    save(uniform_llama().model)
    with pytest.raises(SynsemError, match="lacks weights"):
        bits("a b")


def test_model_without_its_tokenizer_is_refused():
    transformers.GPT2LMHeadModel(transformers.GPT2Config(**SIZES)).save_pretrained("tiny")
    with pytest.raises(SynsemError, match="tokenizer"):
        bits("a b")
